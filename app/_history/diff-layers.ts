import type { ModelDiff } from "@fixity/history";
import type { Model } from "@fixity/model";
import { along, nodeAt } from "@/packages/views/drawing/geometry";
import { membersLayer } from "@/packages/views/drawing/layers/members";
import { paintLayer } from "@/packages/views/drawing/layers/paint";
import { supportsLayer } from "@/packages/views/drawing/layers/restraints";
import { lineKey, type Layer, type Pen } from "@/packages/views/drawing/sketch";
import { shift, square, unit } from "@/packages/views/drawing/vector";
import { heading } from "@/packages/views/drawing/view";

/** The label says what the colour does. */
const KINDS: { kind: keyof ModelDiff["members"]; pen: Pen; name: string }[] = [
  { kind: "removed", pen: "hue-dashed", name: "Removed" },
  { kind: "changed", pen: "hue-orange", name: "Changed" },
  { kind: "added", pen: "hue-green", name: "Added" },
];

function namedMarks(model: Model, members: string[], nodes: string[], pen: Pen, kind: string): Layer {
  return {
    extent: nodes.map((id) => nodeAt(model, id)),
    draw(sketch) {
      for (const member of members.flatMap((id) => model.members.get(id) ?? [])) {
        const at = sketch.at(along(model, member, member.length / 2));
        const away = square(unit(heading(sketch.view, member.axes[0])));
        sketch.label({ text: `${member.id} ${kind}`, at, away, tone: "name", priority: 1 });
      }
      for (const id of nodes) {
        const at = sketch.at(nodeAt(model, id));
        sketch.circle(pen, at, 4);
        sketch.label({
          text: `${id} ${kind}`,
          at: shift(at, [1, -1], 7),
          away: unit([1, -1]),
          tone: "name",
          priority: 0.5,
        });
      }
    },
  };
}

/** The later frame in grey, with what differs in colour. Removed parts are drawn where they stood. */
export function diffLayers(before: Model, after: Model, diff: ModelDiff): Layer[] {
  const marks = KINDS.flatMap(({ kind, pen, name }) => {
    const model = kind === "removed" ? before : after;
    const [members, nodes] = [diff.members[kind], diff.nodes[kind]];
    if (members.length + nodes.length === 0) return [];
    const paints = new Map(members.map((id) => [id, pen]));
    return [paintLayer(model, paints, { keys: [lineKey(pen, name)] }), namedMarks(model, members, nodes, pen, kind)];
  });
  return [membersLayer(after, true), supportsLayer(after), ...marks];
}
