import type { SizingResult } from "@fixity/engine";
import { useMemo } from "react";
import { amend, useAddress } from "../_project/address";
import { AnalysisStage, type ViewProps } from "../_results/analysis-stage";
import { Hint } from "../_ui/facts";
import { Notice } from "../_ui/notice";
import { DESIGN_NAMES, sized } from "@/packages/views/sizing/design-words";
import { Proposal } from "./proposal";
import { SideBySide } from "./side-by-side";
import { sizingTables } from "@/packages/views/sizing/sizing-tables";

export function SizingView(props: ViewProps<SizingResult>) {
  const { model, result } = props;
  const { designs, proposal, mass } = result;
  const { column } = useAddress().address;
  const named = (wanted: string | undefined) => designs.find(({ name }) => name === wanted);
  const chosen = named(column) ?? named(proposal) ?? designs[0];
  const figures = sized(chosen);
  const tables = useMemo(() => sizingTables(result, figures), [result, figures]);
  const known = new Set(result.warnings.map(({ message }) => message));
  const loads = [
    figures?.drift && `Drift is the greatest of any storey, under ${figures.drift.load}.`,
    mass === null ? "For a period, give the analysis a mass." : `The period is the first, with the mass of ${mass}.`,
    figures?.alphaCr && `αcr is the least, under ${figures.alphaCr.load}.`,
  ];

  const inspector = figures?.model ? (
    <Proposal name={chosen.name} checks={result.checks} before={model.document} after={figures.model} />
  ) : (
    <Hint>Choose a design that passes, at the head of its column, to see what it would change.</Hint>
  );
  return (
    <AnalysisStage {...props} tables={tables} inspector={inspector}>
      <div tabIndex={0} className="min-h-0 flex-1 space-y-2 overflow-auto p-3">
        <SideBySide {...{ result, chosen }} onChoose={({ name }) => amend({ column: name })} />
        <Notice level={chosen.obstacle ? "danger" : (figures?.verdict.level ?? "neutral")}>
          <b className="font-semibold">{DESIGN_NAMES[chosen.name]}.</b>{" "}
          {chosen.obstacle?.message ?? figures?.verdict.text}
        </Notice>
        {figures?.warnings
          .filter(({ message }) => !known.has(message))
          .map(({ message }) => (
            <Notice key={message} level="caution">
              {message}
            </Notice>
          ))}
        <p className="text-xs wrap-anywhere text-muted">{loads.filter(Boolean).join(" ")}</p>
      </div>
    </AnalysisStage>
  );
}
