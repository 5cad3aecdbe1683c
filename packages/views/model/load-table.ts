import { ACTIONS, COMPONENTS, factoredLoads, formatNumber, rigidEnds, type Load, type Model } from "@fixity/model";
import { globalVector } from "../drawing/load-sums";
import { modelGauges, type ModelGauges } from "../gauges";
import { textColumns, type Table } from "../table";

function describeLoad(
  model: Model,
  load: Load,
  gauges: ModelGauges,
): [kind: string, where: string | null, values: string[]] {
  const actions = (values: number[]) =>
    values.flatMap((value, i) =>
      value ? `${ACTIONS[i]} = ${(i < 3 ? gauges.force : gauges.moment).text(value)}` : [],
    );
  if (load.kind === "nodal") return ["At a node", null, actions(load.values)];
  if (load.kind === "imposed") {
    const moves = load.values.flatMap((value, i) =>
      value ? `${COMPONENTS[i]} = ${(i < 3 ? gauges.movement : gauges.rotation).text(value)}` : [],
    );
    return ["Support movement", null, moves];
  }
  const member = model.members.get(load.member);
  if (!member) throw new Error(`The model has no member "${load.member}".`);
  if (load.kind === "warming") {
    const gradient = load.gradient ? [`gradient = ${gauges.gradient.text(load.gradient)}`] : [];
    return ["Warming", null, [`ΔT = ${formatNumber(load.temperature)} °C`, ...gradient]];
  }
  const [lead] = rigidEnds(member);
  if (load.kind === "point") {
    const values = [...globalVector(member, load.force), ...globalVector(member, load.moment)];
    return ["At a point", `at ${gauges.length.text(lead + load.at)}`, actions(values)];
  }
  const [start, end] = load.q.map((q) => globalVector(member, q));
  const values = ["qx", "qy", "qz"].flatMap((name, axis) => {
    const first = start[axis] === end[axis] ? "" : `${formatNumber(gauges.lineLoad.read(start[axis]))} to `;
    return start[axis] || end[axis] ? `${name} = ${first}${gauges.lineLoad.text(end[axis])}` : [];
  });
  return [
    "Along a member",
    `${formatNumber(gauges.length.read(lead + load.from))} to ${gauges.length.text(lead + load.to)}`,
    values,
  ];
}

export function loadTable(model: Model, loadId: string): Table {
  const gauges = modelGauges(model.units);
  return {
    title: "Loads",
    note: `Of ${loadId}, factored, with any self-weight; in global axes, per unit of true length.`,
    columns: textColumns("On", "Kind", "Where", "Value"),
    rows: factoredLoads(model, loadId).map((load) => {
      const target =
        "node" in load ? ({ kind: "node", id: load.node } as const) : ({ kind: "member", id: load.member } as const);
      const [kind, where, values] = describeLoad(model, load, gauges);
      return { target, cells: [target.id, kind, where, values.join(", ") || "0"] };
    }),
  };
}
