import type { AnalysisResult } from "@fixity/engine";
import type { Model, Warning } from "@fixity/model";
import type { ReactNode } from "react";
import type { Selecting } from "../_tables/data-table";
import type { Table } from "../_tables/table";
import { TableDock } from "../_tables/table-dock";
import { Facts } from "../_ui/facts";
import { LevelIcon, Warnings } from "../_ui/notice";
import { Stage } from "../_ui/stage";

export interface ViewProps<Result> extends Selecting {
  model: Model;
  result: Result;
  modelWarnings: Warning[];
}

const ROUND_OFF = 1e-10;

const describeResidual = (residual: number) =>
  residual < ROUND_OFF ? `below ${ROUND_OFF}` : residual.toExponential(1);

interface Props extends ViewProps<AnalysisResult> {
  tables: Table[];
  inspector: ReactNode;
  /** The picture. */
  children: ReactNode;
}

/** Every analysis reads the same way: verdict, warnings, picture, tables. */
export function AnalysisStage({ result, modelWarnings, tables, inspector, children, selection, onSelect }: Props) {
  const isFinished = result.status === "ok";
  const equilibrium = isFinished && (
    <Facts
      title="Equilibrium"
      facts={[["Residual", describeResidual(result.equilibrium.residual)]]}
      note="The force left out of balance, as a fraction of the forces at work."
    />
  );
  return (
    <Stage
      inspector={
        <>
          {inspector}
          {equilibrium}
        </>
      }
    >
      <section
        aria-label="Verdict"
        className="flex max-h-[25vh] shrink-0 gap-2.5 overflow-y-auto border-b bg-panel px-4 py-3"
      >
        <LevelIcon level={result.verdict.level} size={18} />
        <h2 className="text-base font-semibold wrap-anywhere">{result.verdict.text}</h2>
      </section>
      <Warnings warnings={[...(isFinished ? result.warnings : []), ...modelWarnings]} />
      {children}
      {tables.length > 0 && <TableDock {...{ tables, selection, onSelect }} />}
    </Stage>
  );
}
