import { ACTIONS, norm, scale, type Model, type Vector } from "@fixity/model";
import type { StaticResult } from "@fixity/engine";
import type { Gauge, ResultGauges } from "../../gauges";
import { arrow, forceArrow, momentArrow } from "../arrows";
import { freeSides, nodeAt, typicalLength } from "../geometry";
import type { Key, Layer, Sketch } from "../sketch";
import { GLOBAL_AXES } from "../vector";
import { heading } from "../view";

/** A force or a moment at a point. The arrow gives its sense, so the text is its size alone. */
export interface Action {
  kind: "force" | "moment";
  position: Vector;
  direction: Vector;
  /** The side of the point where there is room for the arrow. */
  side?: Vector;
  size: number;
  text: string;
}

export function actionsOf(kind: Action["kind"], position: Vector, vector: Vector, gauge: Gauge): Action[] {
  const size = norm(vector);
  if (gauge.read(size) === 0) return [];
  return [{ kind, position, direction: scale(vector, 1 / size), size, text: gauge.text(size) }];
}

/** One arrow for each of a node's six components. */
export function nodeActions(position: Vector, values: number[], gauges: Record<Action["kind"], Gauge>, free?: Vector) {
  return values.flatMap((value, index) => {
    const kind = index < 3 ? "force" : "moment";
    const axis = GLOBAL_AXES[index % 3];
    const room = free?.[index % 3] ?? 0;
    const side = Math.abs(room) > 0.5 ? scale(axis, room) : undefined;
    return actionsOf(kind, position, scale(axis, value), gauges[kind]).map((action) => ({ ...action, side }));
  });
}

export function drawActions(sketch: Sketch, pen: "load" | "reaction", actions: Action[]) {
  for (const { kind, position, direction, side, size, text } of actions) {
    const point = sketch.at(position);
    if (!sketch.sees(point)) continue;
    const clear = pen === "reaction" ? 19 : 5;
    const handle =
      kind === "force"
        ? forceArrow(sketch, pen, point, direction, clear, side && heading(sketch.view, side))
        : momentArrow(sketch, pen, point, direction);
    sketch.label({ ...handle, text, tone: pen, priority: 2 + size });
  }
}

export const arrowKey = (pen: "load" | "reaction", text: string): Key => ({
  text,
  draw: (sketch) => arrow(sketch, pen, [0, -7], [0, 7], 5),
});

export function reactionsLayer(model: Model, result: StaticResult, gauges: ResultGauges): Layer {
  const sides = freeSides(model);
  const spacing = typicalLength(model);
  const actions = Object.entries(result.reactions).flatMap(([id, reaction]) => {
    if (!model.nodes.has(id)) return [];
    const values = ACTIONS.map((name) => reaction[name]);
    return nodeActions(nodeAt(model, id), values, gauges, sides.get(id));
  });
  return {
    keys: [arrowKey("reaction", "Reaction")],
    caption: "Arrows show how the supports act on the frame.",
    margin: [150, 90],
    readNode(id) {
      if (!Object.hasOwn(result.reactions, id)) return undefined;
      const parts = ACTIONS.flatMap((name, index) => {
        const [gauge, value] = [index < 3 ? gauges.force : gauges.moment, result.reactions[id][name]];
        return gauge.read(value) === 0 ? [] : `${name} = ${gauge.text(value)}`;
      });
      return { text: parts.join(", ") || "No reaction" };
    },
    draw(sketch) {
      if (actions.length > 100 && spacing * sketch.view.scale < 60) sketch.omitted.add("reactions");
      else drawActions(sketch, "reaction", actions);
    },
  };
}
