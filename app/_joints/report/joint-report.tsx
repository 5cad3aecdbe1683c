import type { ComponentResult, FailedResult, JointDesignResult, JointIssue, JointMark } from "@fixity/engine";
import { DIMENSIONS, toSI, type Units, type Warning } from "@fixity/model";
import { useState, type ReactNode } from "react";
import { counted } from "../../_lib/numbers";
import { Dock, type Panel } from "../../_tables/table-dock";
import { Choices } from "../../_ui/choices";
import { LevelIcon, VerdictBand, Warnings } from "../../_ui/notice";
import { JointDrawing } from "../drawing/joint-drawing";
import type { View } from "../drawing/shapes";
import { jointGauges } from "../units";
import { describeComponent } from "./component-bars";
import { CurveChart } from "./curve-chart";
import { figuresOf, KeyFigures } from "./joint-facts";
import { panelsOf, weakestInShear } from "./panels";
import { bent, tracesOf, type Overlay, type Sense } from "./traces";

interface Props {
  result: JointDesignResult | FailedResult;
  /** Those of the result. */
  units: Units;
  views: View[];
  isStale?: boolean;
  modelWarnings?: Warning[];
  /** Stands beside the verdict. */
  action?: ReactNode;
  overlays?: Overlay[];
  overlayPicker?: ReactNode;
  morePanels?: Panel[];
}

const SENSES = [
  { id: "hogging" as const, text: "Hogging" },
  { id: "sagging" as const, text: "Sagging" },
];

function Issues({ issues }: { issues: JointIssue[] }) {
  return (
    <ul aria-label="Broken rules" tabIndex={0} className="min-w-0 flex-5 divide-y overflow-y-auto bg-panel">
      {issues.map(({ rule, message }, index) => (
        <li key={index} className="flex gap-2.5 px-4 py-2.5 wrap-anywhere">
          <LevelIcon level="danger" />
          <p>
            {message}
            <span className="block text-xs text-muted">{rule}</span>
          </p>
        </li>
      ))}
    </ul>
  );
}

function verdictOf(result: Props["result"], views: View[]) {
  const issues = result.status === "failed" ? result.error.issues : undefined;
  // Beside a drawing the list says it all, and the designer's page holds still.
  if (!issues || result.status !== "failed" || views.length === 0) return result.verdict;
  const text = `Joint ${result.error.joint} breaks ${counted(issues.length, "rule")}, so no numbers are given.`;
  return { ...result.verdict, text };
}

/** One joint, in the designer and in a run: verdict, drawing and curve, then the figures and the working. */
export function JointReport(props: Props) {
  const { result, units, views, isStale, modelWarnings = [], overlays = [], morePanels = [] } = props;
  const [sense, setSense] = useState<Sense>("hogging");
  const [pointed, setPointed] = useState<ComponentResult | null>(null);
  const gauges = jointGauges(units);
  const source = result.status === "ok" ? { result, bending: bent(result, sense), gauges } : null;
  const issues = (result.status === "failed" && result.error.issues) || [];
  const isPin = source?.result.stiffness === 0 && source.result.sagging.stiffness === 0;
  const weakest = source && (isPin ? weakestInShear(source.result) : source.bending.governing);
  // What was pointed at belongs to an earlier result once a value has changed.
  const listed = source ? [...source.bending.components, ...(source.result.shear?.components ?? [])] : [];
  const shown = pointed && listed.includes(pointed) ? pointed : weakest;
  const inMetres = (mark: JointMark) => ({
    ...mark,
    rows: mark.rows?.map((row) => toSI(row, DIMENSIONS.length, units)),
  });
  const caption = shown && `${shown === weakest ? "Weakest: " : ""}${describeComponent(shown)}`;
  const panels = [...(source ? panelsOf(source, setPointed) : []), ...morePanels];
  const heading = (
    <div className="flex h-10 shrink-0 items-center justify-between gap-2">
      <div className="shrink-0">
        <Choices label="Bending" choices={SENSES} chosen={sense} onChoose={setSense} />
      </div>
      {props.overlayPicker}
    </div>
  );
  return (
    <>
      <VerdictBand verdict={verdictOf(result, views)}>{props.action}</VerdictBand>
      <Warnings warnings={[...(source?.result.warnings ?? []), ...modelWarnings]} />
      {source && <KeyFigures figures={figuresOf(source)} />}
      <div className="flex min-h-72 flex-1 max-md:flex-col max-md:*:min-h-72 md:divide-x">
        {views.length > 0 && (
          <JointDrawing
            {...{ views, units, isStale }}
            marks={(shown ? [shown] : issues).map(({ mark }) => inMetres(mark))}
            tone={source ? "weakest" : "fault"}
            caption={caption ?? (issues.length > 0 ? "Breaks a rule" : undefined)}
          />
        )}
        {source && !isPin && (
          <CurveChart
            title="Moment against rotation"
            {...{ gauges, heading }}
            {...tracesOf(source.result, sense, overlays)}
          />
        )}
        {issues.length > 0 && <Issues issues={issues} />}
      </div>
      {panels.length > 0 && <Dock panels={panels} />}
    </>
  );
}
