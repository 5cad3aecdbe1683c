import {
  asEntry,
  defined,
  EditRefused,
  inSI,
  negated,
  nodesOf,
  setValues,
  valueAt,
  writtenLength,
} from "@fixity/editing";
import type { Entry } from "@fixity/editing";
import { DIMENSIONS, formatList, lookUp, type Units } from "@fixity/model";
import type { Bench, Form } from "../bench";
import { button, choice, heading, quantity, REQUIRED, type Option } from "../fields/field";
import { entryForm } from "./entry-form";

const ENDS = ["start", "end"] as const;

/** The document's arm runs along x, so at the end a rigid length is negative there. The form shows both as positive. */
const turned = (end: (typeof ENDS)[number], along: unknown) => (end === "end" ? negated(along) : along);

function offsetsOf(values: Entry, units: Units): Entry | undefined {
  const arms = ENDS.flatMap((end) => {
    const { x = 0, y = 0, z = 0 } = asEntry(values[end]);
    const isThere = [x, y, z].some((leg) => inSI(leg, DIMENSIONS.length, units) !== 0);
    return isThere ? [[end, [turned(end, x), y, z]]] : [];
  });
  return arms.length ? Object.fromEntries(arms) : undefined;
}

export const offsetForm = ({ document, picked }: Bench): Form => ({
  ...{ title: "Offsets", submit: "Apply", needs: "members", isPreviewed: true },
  about:
    "Rigid arms from the nodes to the member. Hinges and joints sit at their tips, and loads still run from node to node.",
  initial: Object.fromEntries(
    ENDS.map((end) => {
      const [x = 0, y, z] = [0, 1, 2].map((axis) =>
        valueAt(document, ["members", picked.members[0], "offsets", end, axis]),
      );
      return [end, defined({ x: turned(end, x) || undefined, y: y || undefined, z: z || undefined })];
    }),
  ),
  fields(_, { model, picked: { members } }) {
    const leg = (key: string, label: string) =>
      quantity(key, label, DIMENSIONS.length, model.units, { placeholder: "0" });
    // In a plane frame, only the local axis that lies in the plane.
    const lies = (axis: number) => !model.plane || members.some((id) => lookUp(model.members, id).axes[axis][1] === 0);
    return ENDS.flatMap((end) => [
      heading(`At the ${end}`),
      leg(`${end}.x`, "Rigid length"),
      lies(1) && leg(`${end}.y`, "Along local y"),
      lies(2) && leg(`${end}.z`, "Along local z"),
      end === "start" && button("same", "The same at the end", { set: (values) => ({ ...values, end: values.start }) }),
    ]);
  },
  edit: (values, bench) =>
    setValues(bench.picked.members.map((id) => [["members", id, "offsets"], offsetsOf(values, bench.model.units)])),
});

const HOLDS: Option[] = [
  ["level", "A whole level"],
  ["nodes", "Chosen nodes"],
];

export function diaphragmForm(opened: Bench, id?: string): Form {
  const { nodes, units } = opened.model;
  const heights = (opened.selected.length ? nodesOf(opened.model, opened.picked) : [...nodes.keys()]).map(
    (node) => lookUp(nodes, node)[2],
  );
  const height =
    id === undefined
      ? heights.reduce((a, b) => Math.max(a, b), heights[0] ?? 0)
      : lookUp(opened.model.diaphragms, id).level;
  const level = writtenLength(height, units);
  const form = entryForm(
    opened,
    {
      ...{ table: "diaphragms", noun: "diaphragm", stem: "F", starter: { level } },
      about:
        "A floor that is rigid in its plane: its nodes shift and turn in plan as one. It hides the axial forces of its beams.",
      finish(entry) {
        if (Array.isArray(entry.nodes) && entry.nodes.length < 2)
          throw new EditRefused("Select its nodes or beams, and take them.");
        return entry;
      },
      fields(values, { model, picked }) {
        const selected = nodesOf(model, picked);
        const chosen = Array.isArray(values.nodes) ? values.nodes.map(String) : undefined;
        return [
          choice("holds", "Holds", HOLDS, {
            get: () => (chosen ? "nodes" : "level"),
            set: (given, holds) => ({
              ...defined(given, "level", "nodes"),
              ...(holds === "nodes" ? { nodes: selected } : { level }),
            }),
          }),
          chosen
            ? button("nodes", "Take the selected nodes", {
                set: (given) => ({ ...given, nodes: selected }),
                hint: chosen.length ? `It holds ${formatList(chosen, 12)}.` : "It holds none yet.",
              })
            : quantity("level", "Level, Z", DIMENSIONS.length, units, REQUIRED),
        ];
      },
    },
    id,
  );
  return { ...form, isPreviewed: true };
}
