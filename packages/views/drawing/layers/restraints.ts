import { scale, supportAxesAt, toLocal, type Axes, type Model, type Restraints, type Vector } from "@fixity/model";
import { endsOf, freeSides, nodeAt, typicalLength } from "../geometry";
import { endKind, freedoms, holdOf } from "../restraint-kinds";
import type { Layer } from "../sketch";
import { symbolKeys, SYMBOLS, type SymbolName } from "../symbols";
import { gap, shift, unit, type Point } from "../vector";
import { heading } from "../view";

interface Part {
  symbol: SymbolName;
  out: Vector;
}

const DOWN: Vector = [0, 0, -1];

/** A support is built of one symbol for each thing that it holds, so that odd ones are drawn truly too. */
function supportParts(model: Model, restraints: Restraints, axes: Axes, away: Vector): Part[] {
  const freeSide = toLocal(axes, away);
  const { slides, turns } = freedoms(model);
  const holds = restraints.map(holdOf);
  const outAlong = (axis: number) => scale(axes[axis], freeSide[axis] > 0.5 ? 1 : -1);
  function partsAlong(axis: number): Part[] {
    const own = restraints[axis];
    if (own.kind !== "contact")
      return [{ symbol: holds[axis] === "rigid" ? "roller" : "cushion", out: outAlong(axis) }];
    // A contact is drawn on the side where it stops the node.
    const sides = { compression: [-1], tension: [1], both: [-1, 1] }[own.acts];
    return sides.map((side) => ({ symbol: "bearing", out: scale(axes[axis], side) }));
  }
  const turning = turns.map((index) => holds[index]);
  const isHeldStill = slides.every((index) => holds[index] === "rigid");
  if (isHeldStill && turning.every((hold) => hold === "rigid")) {
    const wall = [0, 1].find((axis) => Math.abs(freeSide[axis]) > 0.9 && Math.abs(freeSide[2]) < 0.4);
    return [{ symbol: "fixed", out: outAlong(wall ?? 2) }];
  }
  const parts: Part[] = isHeldStill
    ? [{ symbol: "pinned", out: outAlong(2) }]
    : slides.filter((axis) => holds[axis] !== "free").flatMap(partsAlong);
  if (turning.includes("law")) parts.push({ symbol: "law", out: DOWN });
  else if (turning.includes("spring")) parts.push({ symbol: "spring", out: DOWN });
  else if (turning.includes("rigid")) parts.push({ symbol: "clamp", out: DOWN });
  return parts;
}

export function supportsLayer(model: Model): Layer {
  const sides = freeSides(model);
  const supports = Array.from(model.supports).flatMap(([id, restraints]) =>
    supportParts(model, restraints, supportAxesAt(model, id), sides.get(id) ?? DOWN).map((part) => ({
      ...part,
      position: nodeAt(model, id),
    })),
  );
  const spacing = typicalLength(model);
  return {
    keys: symbolKeys(supports.map(({ symbol }) => symbol)),
    draw(sketch) {
      const isCrowded = spacing * sketch.view.scale < 24 && supports.length > 30;
      if (isCrowded) sketch.omitted.add("kinds of support");
      for (const { symbol, out, position } of supports) {
        const point = sketch.at(position);
        const seen = heading(sketch.view, out);
        const isEndOn = Math.hypot(...seen) < 0.2;
        if (!sketch.sees(point)) continue;
        // Seen end on, a symbol would claim a direction that the support does not hold.
        if (isCrowded || isEndOn) sketch.circle(isCrowded ? "support-solid" : "support", point, isCrowded ? 2 : 5);
        else SYMBOLS[symbol].draw(sketch, point, unit(seen));
      }
    },
  };
}

export function endsLayer(model: Model): Layer {
  const ends: { kind: SymbolName; near: Vector; far: Vector }[] = [];
  for (const member of model.members.values()) {
    const tips = endsOf(model, member);
    [member.start, member.end].forEach((end, index) => {
      const kind = endKind(model, member, end);
      if (kind !== "rigid") ends.push({ kind, near: tips[index], far: tips[1 - index] });
    });
  }
  return {
    keys: symbolKeys(ends.map(({ kind }) => kind)),
    draw(sketch) {
      const visible = ends.filter(({ near }) => sketch.sees(sketch.at(near)));
      if (visible.length > 1500) return void sketch.omitted.add("joints");
      for (const { kind, near, far } of visible) {
        const [point, other] = [sketch.at(near), sketch.at(far)];
        const length = gap(point, other);
        const inward: Point = unit(shift(other, point, -1));
        if (length >= 30) SYMBOLS[kind].draw(sketch, shift(point, inward, Math.min(11, length / 4)), inward);
        else if (length > 1) sketch.omitted.add("joints");
      }
    },
  };
}
