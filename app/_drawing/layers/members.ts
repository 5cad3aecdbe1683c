import type { Model } from "@fixity/model";
import { along, freeSides, nodeAt, typicalLength } from "../geometry";
import { lineKey, type Layer } from "../sketch";
import { gap, reversed, shift, square, unit } from "../vector";
import { heading } from "../view";

/** The members as lines; `faint` where a displaced shape is drawn over them. */
export function membersLayer(model: Model, faint = false): Layer {
  const members = [...model.members.values()];
  const spacing = typicalLength(model);
  return {
    isFrame: !faint,
    keys: !faint && members.some((member) => member.tensionOnly) ? [lineKey("tie", "Tension only")] : [],
    draw(sketch) {
      for (const member of members) {
        const [start, end] = [sketch.at(nodeAt(model, member.from)), sketch.at(nodeAt(model, member.to))];
        if (sketch.sees(start, end)) sketch.line(faint ? "ghost" : member.tensionOnly ? "tie" : "member", [start, end]);
      }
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
