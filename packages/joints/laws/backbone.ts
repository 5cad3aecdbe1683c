/** A joint's curve on first loading, for rotations from zero up. The moment never falls. */
export interface Backbone {
  initialStiffness: number;
  /** null for a law that has none. */
  resistance: number | null;
  /** The rotation past which the law does not hold. */
  range?: number;
  at(rotation: number): { moment: number; tangent: number };
}

/** Past its range a law goes on along its last tangent, so that an analysis can finish and see how far it went. */
export function within(range: number, resistance: number | null, at: Backbone["at"]): Backbone {
  const last = at(range);
  const tangent = Math.max(0, last.tangent);
  return {
    initialStiffness: at(0).tangent,
    resistance,
    range,
    at: (rotation) =>
      rotation <= range ? at(rotation) : { moment: last.moment + tangent * (rotation - range), tangent },
  };
}

/** The curve of a law that gives the rotation for a moment. That must rise, and pass `rotation` by the moment `bound`. */
export function inverted(
  of: (moment: number) => { rotation: number; flexibility: number },
  rotation: number,
  bound: number,
) {
  let [low, high, moment] = [0, bound, Math.min(bound, rotation / of(0).flexibility)];
  for (let step = 0; step < 100; step++) {
    const here = of(moment);
    const error = here.rotation - rotation;
    if (Math.abs(error) <= 1e-15 * rotation) break;
    if (error > 0) high = moment;
    else low = moment;
    // Newton's step, or a halving where that would leave the bracket or crawl down a steep curve.
    const next = moment - error / here.flexibility;
    moment = next > low && next < high && error < rotation ? next : (low + high) / 2;
  }
  return { moment, tangent: 1 / of(moment).flexibility };
}
