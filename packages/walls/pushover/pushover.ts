/** A wall pushed at its top. */
import { AnalysisFailure } from "@fixity/frame";
import type { Progress } from "@fixity/frame";
import { formatNumber } from "@fixity/model";
import type { Wall } from "@fixity/model";
import { cutAt, peakIndex } from "../cycles/curve";
import type { Curve } from "../cycles/curve";
import { layOut } from "../layout";
import type { Balanced } from "./balance";
import { WallMesh } from "./mesh";
import { push } from "./push";
import { JACK } from "./unknowns";

export interface PushoverStep extends Balanced {
  displacement: number;
  /** The greatest so far, for each of the mesh's screws. */
  slips: Float32Array;
  /** For each member, the greatest part of a section that has yielded. */
  yielded: Float32Array;
  /** The part of a flat sheet that has yielded. */
  sheetYielded: number;
  hasStrapYielded: boolean;
  chordCompression: number;
}

export interface Pushover {
  mesh: WallMesh;
  /** The first is the unloaded wall. */
  steps: PushoverStep[];
  curve: Curve;
  /** The step with the greatest force up to the drift limit. */
  limit: number;
  ending: "fallen" | "drift" | "strap-broke" | "not-converged";
  /** The strength the other way, which is no less, for a wall that was pushed both ways. */
  otherWay?: number;
}

/** The strength is the greatest force up to this drift. */
export const DRIFT_LIMIT = 0.025;
/** In thirtieths of the limit, which is 2 mm for a wall of 2440 mm: short at first for the stiffness, and on to 5 %. */
const TRAVELS = [
  ...[0.25, 0.5, 1, 1.5],
  ...Array.from({ length: 29 }, (_, k) => 2 + k),
  ...Array.from({ length: 20 }, (_, k) => 31.5 + 1.5 * k),
];
/** As parts of the peak: where the push ends, and where the peak is certain enough should the iteration fail. */
const [SPENT, PAST_PEAK] = [0.75, 0.9];

function stepOf({ wall, layout, beams, membranes, screws, strap }: WallMesh, state: Balanced): PushoverStep {
  const framing = beams.map((beam) => beam?.state());
  const fy = wall.sheathing?.type === "flat-steel" ? wall.sheathing.steel.fy : undefined;
  const yielded = fy === undefined ? [] : membranes.map((membrane) => membrane.areaAbove(fy));
  const area = layout.sheets.reduce((sum, { left, right, bottom, top }) => sum + (right - left) * (top - bottom), 0);
  const isChord = (member: number) => ["chord", "jamb"].includes(layout.members[member].role);
  return {
    ...state,
    displacement: Math.abs(state.x[JACK]),
    slips: Float32Array.from(screws, ({ spring }) => spring.furthest),
    yielded: Float32Array.from(framing, (own) => own?.yielded ?? 0),
    sheetYielded: yielded.reduce((sum, own) => sum + own / area, 0),
    hasStrapYielded: strap !== undefined && strap.spring.set > 0,
    chordCompression: Math.max(0, ...framing.map((own, member) => (own && isChord(member) ? -own.least : 0))),
  };
}

function pushOneWay(wall: Wall, refinement: number, sense: 1 | -1, progress: Progress): Pushover {
  const mesh = new WallMesh(wall, layOut(wall), refinement, sense);
  const { strap } = mesh;
  const reach = DRIFT_LIMIT * wall.height;
  const steps = [
    stepOf(mesh, { x: new Float64Array(mesh.unknowns.levers.length), force: 0, reaction: 0, residual: 0 }),
  ];
  const isBreaking = () => strap?.isBrittle === true && strap.spring.force >= strap.strength;
  let peak = 0;
  const converged = push(mesh, {
    travels: TRAVELS.map((part) => reach * (part / 30)),
    sense,
    tick: progress,
    overshoots: isBreaking,
    record(state) {
      steps.push(stepOf(mesh, state));
      peak = Math.max(peak, state.force);
      return isBreaking() || state.force < SPENT * peak;
    },
  });

  const { displacement, force } = steps[steps.length - 1];
  if (!converged && displacement < reach && !(force < PAST_PEAK * peak))
    throw new AnalysisFailure(
      "not-converged",
      `The iteration did not converge past a drift of ${formatNumber((100 * displacement) / wall.height, 2)} %, before the wall had clearly peaked. ` +
        "That is the solver's failure and not the wall's, so it gives no strength.",
    );
  const curve: Curve = steps.map((step) => [step.displacement, step.force]);
  const ending = !converged
    ? "not-converged"
    : isBreaking()
      ? "strap-broke"
      : force < SPENT * peak
        ? "fallen"
        : "drift";
  return { mesh, steps, curve, limit: peakIndex(cutAt(curve, reach)), ending };
}

const isSymmetric = ({ openings, width }: Wall) =>
  openings.every((own, index) => {
    const twin = openings[openings.length - 1 - index];
    const gaps = [
      own.x + twin.x + twin.width - width,
      own.width - twin.width,
      own.sill - twin.sill,
      own.height - twin.height,
    ];
    return gaps.every((gap) => Math.abs(gap) < 0.001);
  });

/** To the right. Openings that are not symmetric can make one way far the weaker, so then that way is given. */
export function pushOver(wall: Wall, refinement: number, progress: Progress): Pushover {
  if (isSymmetric(wall)) return pushOneWay(wall, refinement, 1, progress);
  const strengthOf = ({ steps, limit }: Pushover) => steps[limit].force;
  const [weaker, stronger] = ([1, -1] as const)
    .map((sense, index) => pushOneWay(wall, refinement, sense, (part) => progress((index + part) / 2)))
    .sort((a, b) => strengthOf(a) - strengthOf(b));
  return { ...weaker, otherWay: strengthOf(stronger) };
}
