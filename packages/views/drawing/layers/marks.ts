import type { Component, Member, Model } from "@fixity/model";
import type { Selection } from "../selection";
import { arrow } from "../arrows";
import { along, endsOf, nodeAt } from "../geometry";
import type { Tone } from "../labels";
import { lineKey, type Layer, type Pen, type Sketch } from "../sketch";
import { gap, shift, square, unit, type Point } from "../vector";
import { heading } from "../view";

/** A broad band under some members. */
export function bandLayer(model: Model, pen: Pen, ids: string[], text: string): Layer {
  const members = ids.flatMap((id) => model.members.get(id) ?? []);
  return {
    keys: members.length ? [lineKey(pen, text)] : [],
    draw(sketch) {
      for (const { from, to } of members)
        sketch.line(pen, [sketch.at(nodeAt(model, from)), sketch.at(nodeAt(model, to))]);
    },
  };
}

export function movingNodesLayer(model: Model, moving: Record<string, Component[]>): Layer {
  const nodes = Object.entries(moving).filter(([id]) => model.nodes.has(id));
  return {
    keys: nodes.length ? [{ text: "Moves freely", draw: (sketch) => sketch.circle("alarm", [0, 0], 6) }] : [],
    draw(sketch) {
      for (const [id, components] of nodes) {
        const point = sketch.at(nodeAt(model, id));
        sketch.circle("alarm", point, 9);
        const text = `${id}: ${components.join(", ")}`;
        sketch.label({ text, at: shift(point, [0, -1], 9), away: [0, -1], tone: "alarm", priority: 3 });
      }
    },
  };
}

const AXIS_PENS = ["axis", "axis-y", "axis-z"] as const;

/** The arrows of a member's local axes, which the signs of its forces follow. False if they have no room. */
function drawLocalAxes(sketch: Sketch, model: Model, member: Member, size: number) {
  const [start, end] = [member.from, member.to].map((id) => sketch.at(nodeAt(model, id)));
  if (!sketch.sees(start, end)) return true;
  if (gap(start, end) < 2.7 * size) return false;
  const origin = sketch.at(along(model, member, member.length * 0.27));
  member.axes.forEach((axis, index) => {
    const seen: Point = heading(sketch.view, axis);
    if (Math.hypot(...seen) < 0.2) return;
    const tip = shift(origin, seen, size);
    arrow(sketch, AXIS_PENS[index], origin, tip, 5);
    const away = unit(index === 0 ? shift(seen, [seen[1], -seen[0]], 1) : seen);
    sketch.label({ text: "xyz"[index], at: tip, away, tone: "axis", priority: 0.9 + index / 1000 });
  });
  return true;
}

export function localAxesLayer(model: Model): Layer {
  return {
    keys: AXIS_PENS.map((pen, index) => lineKey(pen, `Local ${"xyz"[index]}`)),
    draw(sketch) {
      for (const member of model.members.values())
        if (!drawLocalAxes(sketch, model, member, 20)) sketch.omitted.add("all local axes");
    },
  };
}

/** The selected things. A member that is selected alone also shows its local axes. */
export function selectionLayer(model: Model, selection: Selection | Selection[] | null, withAxes = true): Layer {
  const selected = [selection ?? []].flat();
  return {
    draw(sketch) {
      for (const { kind, id } of selected) {
        const position = kind === "node" && model.nodes.get(id);
        if (position) sketch.circle("halo", sketch.at(position), 4);
        const member = kind === "member" && model.members.get(id);
        if (!member) continue;
        sketch.line(
          "halo",
          endsOf(model, member).map((point) => sketch.at(point)),
        );
        if (withAxes && selected.length === 1) drawLocalAxes(sketch, model, member, 26);
      }
    },
  };
}

/** Words for the legend, such as the load that a result is for. */
export const captionLayer = (caption: string): Layer => ({ caption, draw() {} });

/** A value written beside some members. */
export function notesLayer(
  model: Model,
  notes: { member: string; text: string; weight: number }[],
  tone: Tone = "shape",
): Layer {
  return {
    draw(sketch) {
      for (const { member: id, text, weight } of notes) {
        const member = model.members.get(id);
        if (!member) continue;
        const away = square(unit(heading(sketch.view, member.axes[0])));
        // Off the middle, where braces cross. The dot says which of two crossing members is meant.
        const anchor = sketch.at(along(model, member, member.length * 0.36));
        sketch.label({ text, anchor, at: shift(anchor, away, 2), away, tone, priority: 1 + weight });
      }
    },
  };
}
