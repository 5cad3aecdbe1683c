import { add, factoredLoads, scale, type Load, type Model, type Vector } from "@fixity/model";
import { globalVector } from "@/packages/views/drawing/load-sums";
import { modelGauges } from "@/packages/views/gauges";
import { loadTable } from "@/packages/views/model/load-table";
import { resultColumn, textColumns, type Cell, type Table } from "@/packages/views/table";
import { axesOf } from "@/packages/views/wording";

const NONE: Vector = [0, 0, 0];

function forceOf(model: Model, load: Load): Vector {
  if (load.kind === "nodal") return [load.values[0], load.values[1], load.values[2]];
  const member = "member" in load && model.members.get(load.member);
  if (!member || load.kind === "warming") return NONE;
  if (load.kind === "point") return globalVector(member, load.force);
  return load.kind === "distributed" ? globalVector(member, scale(add(...load.q), (load.to - load.from) / 2)) : NONE;
}

export function loadCasesTable(model: Model): Table {
  const { force } = modelGauges(model.units);
  return {
    title: "Load cases",
    note: "The sums are of the applied forces, with any self-weight, in global axes.",
    columns: [
      ...textColumns("Case", "Category", "Self-weight"),
      ...axesOf(model).map((axis) => resultColumn(`Sum along ${"XYZ"[axis]}`, force.unit)),
    ],
    rows: Array.from(model.loadCases, ([id, { category, selfWeight }]) => {
      const sum = factoredLoads(model, id).reduce((total, load) => add(total, forceOf(model, load)), NONE);
      const sums = axesOf(model).map((axis) => (Math.abs(sum[axis]) < 1e-6 ? 0 : force.read(sum[axis])));
      return { cells: [id, category ?? null, selfWeight ? "included" : "no", ...sums] };
    }),
  };
}

/** Equal loads share a row, so that a large building's take few pages. */
export function loadsTable(model: Model): Table {
  const groups = new Map<string, { load: Cell[]; places: Cell[] }>();
  for (const [id, { loads }] of model.loadCases) {
    const alone = { ...model, combinations: new Map(), loadCases: new Map([[id, { loads, selfWeight: false }]]) };
    for (const { cells } of loadTable(alone, id).rows) {
      const [place, load] = [cells[0], [id, ...cells.slice(1)]];
      const key = JSON.stringify(load);
      if (!groups.has(key)) groups.set(key, { load, places: [] });
      groups.get(key)?.places.push(place);
    }
  }
  return {
    title: "Loads",
    note: "In global axes, per unit of true length. Self-weight is not listed.",
    columns: textColumns("Case", "Kind", "Where", "Value", "On"),
    rows: Array.from(groups.values(), ({ load, places }) => ({ cells: [...load, places.join(", ")] })),
  };
}
