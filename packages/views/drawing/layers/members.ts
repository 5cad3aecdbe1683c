import { norm, type Member, type Model, type Vector } from "@fixity/model";
import { along, endsOf, freeSides, nodeAt, typicalLength } from "../geometry";
import { lineKey, type Layer, type Pen } from "../sketch";
import { gap, reversed, shift, square, unit } from "../vector";
import { heading } from "../view";

const KEYS: [Pen, string][] = [
  ["tie", "Tension only"],
  ["strut", "Compression only"],
  ["arm", "Rigid offset"],
];

const penOf = ({ tensionOnly, compressionOnly }: Member): Pen =>
  tensionOnly ? "tie" : compressionOnly ? "strut" : "member";

/** From each node across to the member's axis, and then along it. */
function armsOf(model: Model, member: Member): Vector[][] {
  return (member.offsets ?? []).flatMap((arm, end) => {
    const tip = end * member.length;
    const node = nodeAt(model, end ? member.to : member.from);
    return norm(arm) > 0 ? [[node, along(model, member, tip - arm[0]), along(model, member, tip)]] : [];
  });
}

/** The members as lines; `faint` where a displaced shape is drawn over them. */
export function membersLayer(model: Model, faint = false): Layer {
  const members = [...model.members.values()];
  const spacing = typicalLength(model);
  const arms = members.flatMap((member) => armsOf(model, member));
  const pens = new Set<Pen>([...members.map(penOf), ...(arms.length ? (["arm"] as const) : [])]);
  const keys = KEYS.flatMap(([pen, text]) => (pens.has(pen) ? lineKey(pen, text) : []));
  return {
    isFrame: !faint,
    keys: faint ? [] : keys,
    draw(sketch) {
      for (const member of members) {
        const [start, end] = endsOf(model, member).map((point) => sketch.at(point));
        if (sketch.sees(start, end)) sketch.line(faint ? "ghost" : penOf(member), [start, end]);
      }
      for (const arm of arms)
        sketch.line(
          faint ? "ghost" : "arm",
          arm.map((point) => sketch.at(point)),
        );
      if (faint || spacing * sketch.view.scale < 40) return;
      for (const position of model.nodes.values()) {
        const point = sketch.at(position);
        if (sketch.sees(point)) sketch.circle("node", point, 2);
      }
    },
  };
}

/** `sparing` is for pictures that are full of values: members only, and only where they are drawn long. */
export function namesLayer(model: Model, sparing = false): Layer {
  const sides = freeSides(model);
  const spacing = typicalLength(model);
  return {
    draw(sketch) {
      if (spacing * sketch.view.scale < (sparing ? 130 : 56)) return;
      for (const member of model.members.values()) {
        const [start, end] = [sketch.at(nodeAt(model, member.from)), sketch.at(nodeAt(model, member.to))];
        if (gap(start, end) < 48) continue;
        const normal = square(unit(shift(end, start, -1)));
        // Below a beam and right of a column, clear of gravity loads; off the middle, where braces cross.
        const away = normal[1] + normal[0] / 100 > 0 ? normal : reversed(normal);
        const isSloping = Math.abs(member.axes[0][2]) > 0.05 && Math.abs(member.axes[0][2]) < 0.95;
        const at = sketch.at(along(model, member, member.length * (isSloping ? 0.35 : 0.5)));
        sketch.label({ text: member.id, at, away, tone: "name", priority: 0.5 });
      }
      if (sparing) return;
      for (const [id, position] of model.nodes) {
        const [x] = heading(sketch.view, sides.get(id) ?? [0, 0, 0]);
        const isSupport = model.supports.has(id);
        const away = unit([x > 0.1 ? 1 : -1, isSupport || x > 0.1 ? -0.8 : 0.8]);
        sketch.label({ text: id, at: shift(sketch.at(position), away, 4), away, tone: "name", priority: 0.2 });
      }
    },
  };
}
