/**
 * Parallel strips, elastic-perfectly plastic in tension and slack in compression, in a pinned frame with rigid tracks
 * and two elastic chords. The chords' shapes are sine series, and the answer is the least of a convex energy.
 */
import { AnalysisFailure } from "@fixity/frame";
import { dot, Skyline } from "@fixity/numerics";

export interface StripFrame {
  height: number;
  width: number;
  /** From the vertical. */
  angle: number;
  /** Along the track. */
  pitch: number;
  strip: { EA: number; strength: number };
  chord: { EA: number; EI: number };
}

const WAVES = 8;
/** For each chord: the rise of its top, then its waves of stretching, then its waves of bending. */
const PER_CHORD = 1 + 2 * WAVES;
const SIZE = 2 * PER_CHORD;
const MOST_ITERATIONS = 200;

/** Where each strip's line meets the level of the bottom track. */
export function stripFeet({ height, width, angle, pitch }: Omit<StripFrame, "strip" | "chord">): number[] {
  const feet = [];
  for (let x = width - pitch / 2; x > -height * Math.tan(angle) + pitch / 100; x -= pitch) feet.push(x);
  return feet;
}

/** Each strip's stretch is `perDrift` times the drift, plus `row` times the unknowns. */
function stripsOf(frame: StripFrame) {
  const { height, width, angle } = frame;
  const [sin, cos, tan] = [Math.sin(angle), Math.cos(angle), Math.tan(angle)];
  return stripFeet(frame).map((foot) => {
    const row = new Float64Array(SIZE);
    const onChord = (first: number, y: number, sign: number) => {
      row[first] += (sign * cos * y) / height;
      for (let wave = 1; wave <= WAVES; wave++) {
        const shape = sign * Math.sin((wave * Math.PI * y) / height);
        row[first + wave] += cos * shape;
        row[first + WAVES + wave] += sin * shape;
      }
    };
    const [low, high] = [Math.max(0, -foot / tan), Math.min(height, (width - foot) / tan)];
    if (low > 0) onChord(0, low, -1);
    if (high < height) onChord(PER_CHORD, high, 1);
    else {
      const share = (foot + height * tan) / width;
      row[0] += cos * (1 - share);
      row[PER_CHORD] += cos * share;
    }
    return { row, perDrift: (sin * (high - low)) / height, stiffness: (frame.strip.EA * cos) / (high - low) };
  });
}

function chordStiffness({ height, chord }: StripFrame, index: number): number {
  const place = index % PER_CHORD;
  if (place === 0) return chord.EA / height;
  const wavenumber = ((place > WAVES ? place - WAVES : place) * Math.PI) / height;
  return (height / 2) * (place > WAVES ? chord.EI * wavenumber ** 4 : chord.EA * wavenumber ** 2);
}

/** The racking force at `drift`. */
export function pushStrips(frame: StripFrame, drift: number): number {
  const strips = stripsOf(frame);
  const most = frame.strip.strength;
  const springs = Float64Array.from({ length: SIZE }, (_, index) => chordStiffness(frame, index));
  const stateAt = (shape: Float64Array) => {
    let energy = shape.reduce((sum, value, index) => sum + (springs[index] * value * value) / 2, 0);
    const forces = strips.map(({ row, perDrift, stiffness }) => {
      const stretch = perDrift * drift + dot(row, shape);
      const force = Math.min(Math.max(stiffness * stretch, 0), most);
      energy += force * (stretch - force / (2 * stiffness));
      return force;
    });
    return { shape, forces, energy };
  };

  const tangent = new Skyline(SIZE, SIZE, [Array.from(springs.keys())]);
  let state = stateAt(new Float64Array(SIZE));
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const { shape, forces, energy } = state;
    const step = shape.map((value, index) => -springs[index] * value);
    tangent.clear();
    springs.forEach((spring, index) => tangent.add(index, index, spring));
    strips.forEach(({ row, stiffness }, strip) => {
      const isElastic = forces[strip] > 0 && forces[strip] < most;
      for (let i = 0; i < SIZE; i++) {
        step[i] -= forces[strip] * row[i];
        if (isElastic) for (let j = 0; j <= i; j++) tangent.add(i, j, stiffness * row[i] * row[j]);
      }
    });
    if (Math.hypot(...step) < 1e-5 * most)
      return strips.reduce((sum, { perDrift }, strip) => sum + perDrift * forces[strip], 0);
    tangent.eliminate();
    tangent.forward(step);
    tangent.backward(step);
    for (let part = 1; part > 1e-9; part /= 2) {
      state = stateAt(shape.map((value, index) => value + part * step[index]));
      if (state.energy < energy) break;
    }
  }
  throw new AnalysisFailure("not-converged", "The strips found no equilibrium.");
}
