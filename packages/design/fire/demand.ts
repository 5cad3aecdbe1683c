/** What a first-order analysis asks of a member, in the terms of the checks. */
import type { MemberFields, Run } from "@fixity/frame";
import type { Piecewise } from "@fixity/numerics";

export interface Demand {
  /** The greatest along the straight piece that the member is part of; 0 where there is none. */
  compression: number;
  My: number;
  Mz: number;
  /** The equivalent uniform moment factors of EN 1993-1-2 figure 4.2, and C1 for the critical moment. */
  betaMy: number;
  betaMz: number;
  C1: number;
  /** The sizes of the forces at places along the member itself. */
  stations: Record<"N" | "Vy" | "Vz" | "My" | "Mz", number>[];
}

const EVEN = Array.from({ length: 21 }, (_, index) => index / 20);
const UNIFORM_MOMENT = 1.1;
/** That of a uniform load, which is below a point load's 1.4. */
const SPAN_LOAD = 1.3;

function peakOf(force: Piecewise): number {
  const { min, max } = force.extremes();
  return Math.max(max, -min);
}

function betaOf(moment: Piecewise): number {
  const { min, max } = moment.extremes();
  const range = Math.max(max, 0) - Math.min(min, 0);
  if (!range) return UNIFORM_MOMENT;
  const { first, last } = moment;
  const [small, large] = Math.abs(first) < Math.abs(last) ? [first, last] : [last, first];
  const ofEnds = Math.abs(large) > 1e-6 * range ? 1.8 - (0.7 * small) / large : SPAN_LOAD;
  const span = Math.max(...EVEN.map((at) => Math.abs(moment.at(at) - first - at * (last - first))));
  return ofEnds + Math.min(1, span / range) * (SPAN_LOAD - ofEnds);
}

/** By Serna and others' formula from the quarter points. */
function C1Of(moment: Piecewise): number {
  const [peak, a, b, c] = [peakOf(moment), ...[0.25, 0.5, 0.75].map((at) => moment.at(at))].map((value) => value ** 2);
  return peak ? Math.min(2.5, Math.sqrt((35 * peak) / (peak + 9 * a + 16 * b + 9 * c))) : 1;
}

/** `isWhole`: the member spans from one restraint to the next, so the shape of its own diagram may count. */
export function demandOf(
  own: MemberFields,
  piece: Run,
  all: ReadonlyMap<string, MemberFields>,
  isWhole: boolean,
  noise: number,
): Demand {
  const along = piece.parts.map(({ member }) => (all.get(member.id) ?? own).forces);
  const significant = (value: number, lever = 1) => (value > noise * lever ? value : 0);
  const { N, Vy, Vz, My, Mz } = own.forces;
  const peaks = [My, Mz].map((moment) => moment.extremes()).flatMap(({ minAt, maxAt }) => [minAt, maxAt]);
  return {
    compression: significant(Math.max(...along.map((forces) => -forces.N.extremes().min))),
    My: significant(Math.max(...along.map((forces) => peakOf(forces.My))), piece.length),
    Mz: significant(Math.max(...along.map((forces) => peakOf(forces.Mz))), piece.length),
    betaMy: isWhole ? betaOf(My) : UNIFORM_MOMENT,
    betaMz: isWhole ? betaOf(Mz) : UNIFORM_MOMENT,
    C1: isWhole ? C1Of(My) : 1,
    stations: [...new Set([...EVEN, ...peaks, ...My.breaks, ...Mz.breaks])].flatMap((at) =>
      [true, false].map((before) => {
        const [n, vy, vz, my, mz] = [N, Vy, Vz, My, Mz].map((force) => Math.abs(force.at(at, before)));
        return { N: n, Vy: vy, Vz: vz, My: my, Mz: mz };
      }),
    ),
  };
}
