import type { Model } from "@fixity/model";
import { Bolt } from "lucide-react";
import { useMemo, useState } from "react";
import { Drawing } from "../_drawing/drawing";
import { modelLayers } from "@/packages/views/drawing/pictures";
import type { Selection } from "@/packages/views/drawing/selection";
import { counted } from "@/packages/views/numbers";
import { amend, useAddress } from "../_project/address";
import { TableDock } from "../_tables/table-dock";

import { Toolbar } from "../_ui/choices";
import { Warnings } from "../_ui/notice";
import { Stage } from "../_ui/stage";
import { Placeholder } from "../_ui/states";
import { Elevations } from "../_walls/elevation";

import { chosenLoad, LoadSelect } from "./load-select";
import { loadTable } from "@/packages/views/model/load-table";
import { ModelInspector } from "./model-inspector";
import { modelTables } from "@/packages/views/model/model-tables";
import { useSlice } from "./use-slice";
import { describeCombination } from "@/packages/views/wording";

interface Props {
  model: Model;
  warnings: { message: string }[];
}

export function ModelView({ model, warnings }: Props) {
  const { address } = useAddress();
  const [selection, onSelect] = useState<Selection | null>(null);
  const [withNames, setWithNames] = useState(model.plane);
  const load = useMemo(() => chosenLoad(model, address.load), [model, address.load]);
  const factors = load === null ? undefined : model.combinations.get(load);
  const { shown, picker, sliceId, facing } = useSlice(model);
  const layers = useMemo(() => modelLayers(shown, load, withNames), [shown, load, withNames]);
  const tables = useMemo(() => modelTables(model), [model]);
  const loads = useMemo(() => (load === null ? null : loadTable(model, load)), [model, load]);
  return (
    <Stage inspector={<ModelInspector {...{ model, selection, loads }} />}>
      <Warnings warnings={warnings} />
      <Toolbar>
        <span className="pl-2">
          <LoadSelect model={model} load={load} onChange={(id) => amend({ load: id })} />
        </span>
        <span className="w-0 flex-1 truncate text-muted">{factors && `= ${describeCombination(factors)}`}</span>
        {picker}
        <label className="flex items-center gap-1.5 pr-2 text-muted">
          <input
            type="checkbox"
            checked={withNames}
            onChange={(event) => setWithNames(event.target.checked)}
            className="accent-accent"
          />
          Names
        </label>
      </Toolbar>
      {model.nodes.size === 0 && model.walls.size > 0 ? (
        <Elevations
          walls={Array.from(model.walls, ([id, wall]) => ({ title: `Wall ${id}`, wall, units: model.units }))}
        />
      ) : model.nodes.size === 0 && model.joints.size > 0 ? (
        <Placeholder icon={Bolt} title={`${counted(model.joints.size, "joint")}, and no frame`}>
          A run draws each joint, with its curve and its working.
        </Placeholder>
      ) : (
        <Drawing key={sliceId} title="The model" model={shown} {...{ facing, layers, selection, onSelect }} />
      )}
      <TableDock tables={loads ? [...tables, loads] : tables} {...{ selection, onSelect }} />
    </Stage>
  );
}
