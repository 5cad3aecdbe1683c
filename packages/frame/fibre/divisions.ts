import type { Member } from "@fixity/model";
import { mergeBreaks } from "../member/loads";
import type { MemberLoads } from "../member/loads";

/** As parts of the member's length. */
const SHORTEST = 0.008;
const LONGEST = 0.14;
const GROWTH = 2.6;

/**
 * Where a member's elements end, as x/L. They are short wherever the moment can peak sharply, at ends and under point
 * loads, so that a hinge forms where it should.
 */
export function divisionsOf(
  { length, tensionOnly }: Member,
  depth: number,
  loads: MemberLoads,
  refinement: number,
): number[] {
  if (tensionOnly) return [0, 1];
  const shortest = Math.min(LONGEST, Math.max(SHORTEST, depth / 20 / length));
  const peaks = mergeBreaks(
    loads.points.map(({ at }) => at / length),
    shortest,
  );
  const places = [0];
  peaks.slice(1).forEach((to, index) => {
    const span = to - peaks[index];
    const half: number[] = [];
    let total = 0;
    for (let size = shortest; total < span / 2; size = Math.min(LONGEST, size * GROWTH)) {
      half.push(size);
      total += size;
    }
    for (const size of [...half, ...half.toReversed()])
      for (let part = 0; part < refinement; part++)
        places.push(places[places.length - 1] + (size * span) / (2 * total * refinement));
    places[places.length - 1] = to;
  });
  return places;
}
