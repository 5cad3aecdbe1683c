import type { FireBucklingResult } from "@fixity/engine";
import { useMemo } from "react";
import { Drawing } from "../../_drawing/drawing";
import { bandLayer } from "@/packages/views/drawing/layers/marks";
import { membersLayer } from "@/packages/views/drawing/layers/members";
import { supportsLayer } from "@/packages/views/drawing/layers/restraints";
import type { Selection } from "@/packages/views/drawing/selection";
import type { Point } from "@/packages/views/drawing/vector";
import { storedGauges } from "@/packages/views/gauges";
import { amend, useAddress } from "../../_project/address";
import { Facts, InspectorSection } from "../../_ui/facts";
import { Select } from "../../_ui/field";
import { AnalysisStage, type ViewProps } from "../analysis-stage";
import { useDisplayUnits } from "../display-units";
import { CriticalLoadChart, KChart } from "./fire-charts";
import { firePoints, heatedColumns } from "@/packages/views/fire/fire-points";
import { fireTables } from "@/packages/views/fire/fire-tables";

const MARGIN: Point = [40, 58];

export function FireView(props: ViewProps<FireBucklingResult>) {
  const { model, result } = props;
  const { address } = useAddress();
  const columns = useMemo(() => heatedColumns(result), [result]);
  const column = columns.find((id) => id === address.column) ?? columns.at(0);
  const points = useMemo(() => firePoints(result, column), [result, column]);
  const units = useDisplayUnits(model);
  const { force } = useMemo(() => storedGauges(model.units, units), [model, units]);
  const tables = useMemo(() => fireTables(result, points, column, force), [result, points, column, force]);
  const layers = useMemo(
    () => [
      membersLayer(model),
      { ...supportsLayer(model), keys: [] },

      bandLayer(model, "heat", result.heated, "Heated"),
      { ...bandLayer(model, "shape", column === undefined ? [] : [column], `Column ${column}`), margin: MARGIN },
    ],
    [model, result, column],
  );
  const ruleNotes = new Set(points.flatMap(({ asked }) => asked.column?.ruleNote ?? []));

  function onSelect(selection: Selection | null) {
    props.onSelect(selection);
    if (selection?.kind === "member" && columns.includes(selection.id)) amend({ column: selection.id });
  }

  const inspector = (
    <>
      <div className="flex h-76 shrink-0 border-b 2xl:h-96">
        <Drawing title="Heated members" model={model} layers={layers} selection={props.selection} onSelect={onSelect} />
      </div>
      <InspectorSection title="Heated column">
        {column === undefined ? (
          <p className="text-muted">No heated member is a column, so there is no K to chart.</p>
        ) : (
          <Select
            label="Chart"
            value={column}
            onChange={(event) => onSelect({ kind: "member", id: event.target.value })}
          >
            {columns.toSorted().map((id) => (
              <option key={id} value={id}>
                {id}
              </option>
            ))}
          </Select>
        )}
        {Array.from(ruleNotes, (note) => (
          <p key={note} className="text-xs text-muted">
            {note}
          </p>
        ))}
      </InspectorSection>
      <Facts
        title="Buckling in fire"
        facts={[
          ["Load", result.load],
          ["Heated members", result.heated.length],
          ["Restrained expansion", result.thermalForces ? "included" : "left out"],
        ]}
      />
    </>
  );
  return (
    <AnalysisStage {...props} convertsUnits onSelect={onSelect} tables={tables} inspector={inspector}>
      <div className="flex min-h-0 flex-1 overflow-y-auto max-md:flex-col max-md:*:min-h-72 md:divide-x">
        {column !== undefined && <KChart points={points} column={column} />}
        <CriticalLoadChart points={points} column={column} force={force} />
      </div>
    </AnalysisStage>
  );
}
