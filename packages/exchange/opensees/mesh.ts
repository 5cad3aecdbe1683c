/** Cuts a member into elements that each carry a uniform load, which every version and element of OpenSees takes. */
import { add, scale, subtract, type Load, type Vector } from "@fixity/model";

type Spread = Extract<Load, { kind: "distributed" }>;

/** Of the member's length. A shorter element would be too stiff beside the others. */
const SHORTEST = 5e-4;
/** PDelta sees only each element's chord, and a short one at each end gives the shear square to the member there. */
const SECOND_ORDER = { pieces: 16, atEnds: 2e-3 };
/** On four quarters, these steps have the first and third moments of a ramp from −1 to 1, and so its end forces. */
const STEPS = [-38 / 45, -2 / 15, 2 / 15, 38 / 45];

export interface Element {
  from: number;
  to: number;
  /** For each stage, in the member's axes. */
  q: Vector[];
}

/** The straight load over a stretch that has the same resultant: its mean, and how far above that it ends. */
function rampOver(loads: readonly Spread[], from: number, to: number): { mean: Vector; rise: Vector } {
  let [mean, rise]: Vector[] = [
    [0, 0, 0],
    [0, 0, 0],
  ];
  for (const load of loads) {
    const [first, last] = [Math.max(from, load.from), Math.min(to, load.to)];
    for (const side of last > first ? [-1, 1] : []) {
      const at = (first + last) / 2 + (side * (last - first)) / Math.sqrt(12);
      const q = add(load.q[0], scale(subtract(load.q[1], load.q[0]), (at - load.from) / (load.to - load.from)));
      const share = (last - first) / 2 / (to - from);
      mean = add(mean, scale(q, share));
      rise = add(rise, scale(q, (6 * share * (at - (from + to) / 2)) / (to - from)));
    }
  }
  return { mean, rise };
}

export function meshOf(length: number, stages: readonly (readonly Load[])[], bows: boolean): Element[] {
  const marks = stages
    .flat()
    .flatMap((load) => (load.kind === "point" ? load.at : load.kind === "distributed" ? [load.from, load.to] : []));
  const cuts = [0, length];
  const ends = bows ? [SECOND_ORDER.atEnds * length, (1 - SECOND_ORDER.atEnds) * length] : [];
  for (const at of [...marks, ...ends]) if (cuts.every((cut) => Math.abs(cut - at) >= SHORTEST * length)) cuts.push(at);
  cuts.sort((a, b) => a - b);

  const spread = stages.map((loads) => loads.filter((load) => load.kind === "distributed"));
  const varies = ({ mean, rise }: ReturnType<typeof rampOver>) => Math.hypot(...rise) > 1e-9 * Math.hypot(...mean);
  return cuts.slice(1).flatMap((last, index) => {
    const [first, reach] = [cuts[index], last - cuts[index]];
    const isStepped = reach > 20 * SHORTEST * length && spread.some((loads) => varies(rampOver(loads, first, last)));
    const steps = isStepped ? STEPS : [0];
    const count = bows ? Math.ceil((SECOND_ORDER.pieces * reach) / length / steps.length - 1e-9) : 1;
    const at = (share: number) => first + (reach * share) / count;
    return Array.from({ length: count }, (_, piece) => {
      const ramps = spread.map((loads) => rampOver(loads, at(piece), at(piece + 1)));
      return steps.map((step, part) => ({
        from: at(piece + part / steps.length),
        to: at(piece + (part + 1) / steps.length),
        q: ramps.map(({ mean, rise }) => add(mean, scale(rise, step))),
      }));
    }).flat();
  });
}
