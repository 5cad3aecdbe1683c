import type { FailedResult, Verdict, WallMethodRow, WallResult } from "@fixity/engine";
import type { Model, Opening, Wall, WallMethod, Warning } from "@fixity/model";
import type { ReactNode } from "react";
import { jointGauges } from "../_joints/units";
import { Dock } from "../_tables/table-dock";
import { Hint } from "../_ui/facts";
import { VerdictBand, Warnings } from "../_ui/notice";
import { Elevation } from "./elevation";
import { MethodsTable } from "./methods-table";
import { panelsOf } from "./panels";

interface Props {
  wall: Wall;
  model: Model;
  rows: WallMethodRow[];
  chosen: WallMethod | undefined;
  verdict: Verdict;
  result: WallResult | FailedResult | undefined;
  modelWarnings?: Warning[];
  /** The wall cannot be read as it is now, so all but the verdict is of an earlier one. */
  isStale?: boolean;
  /** `result` is of an earlier wall. */
  isSolving?: boolean;
  action?: ReactNode;
  onMove?: (moved: Opening) => void;
  onChoose?: (method: WallMethod) => void;
}

function Overview(props: Props) {
  const { wall, model, rows, chosen, verdict, result, modelWarnings = [], isStale, isSolving } = props;
  const { units } = model;
  const gauges = jointGauges(units);
  const solved = result?.status === "ok" && !isStale ? result : undefined;
  const dimmed = isSolving ? "opacity-60 transition-opacity delay-200" : "";
  const nothing = { title: "Checks", content: <Hint>They follow once the method has given a strength.</Hint> };
  // The drawing keeps its size whatever the verdict and the warnings are, so that an opening stays under the pointer.
  return (
    <>
      <div aria-busy={isSolving} className={`grid min-h-17.5 shrink-0 ${dimmed}`}>
        <VerdictBand verdict={verdict}>{props.action}</VerdictBand>
      </div>
      <div className="flex flex-1 max-md:flex-col lg:min-h-0">
        <Elevation title="The wall" {...{ wall, units, isStale }} onMove={isStale ? undefined : props.onMove} />
        <div className="flex shrink-0 flex-col border-l bg-panel md:w-[42%] md:max-w-140">
          <Warnings warnings={[...(solved?.warnings ?? []), ...modelWarnings]} />
          <div tabIndex={0} className={`min-h-0 flex-1 overflow-y-auto ${isStale ? "opacity-40" : ""}`}>
            <MethodsTable {...{ rows, chosen, gauges }} onChoose={props.onChoose} />
          </div>
        </div>
      </div>
      <div className={`grid shrink-0 grid-cols-1 ${dimmed}`}>
        <Dock panels={solved ? panelsOf(solved, gauges) : [nothing]} />
      </div>
    </>
  );
}

export function WallReport(props: Props) {
  return (
    <div className="flex min-w-0 flex-1 flex-col max-lg:min-h-dvh lg:min-h-0">
      <Overview {...props} />
    </div>
  );
}
