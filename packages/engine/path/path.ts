/** A fibre frame's record, as the result document gives it. */
import type { Heating } from "@fixity/fire";
import { placeText } from "@fixity/frame";
import type { Culprit, FibreTrial, Happening, Snapshot } from "@fixity/frame";
import { DIMENSIONS, lookUp } from "@fixity/model";
import type { Context } from "../context";
import type { MemberFrame, Origin, Path, PathEvent, PathMoment } from "../path-result";
import { sixFigures } from "../stations";
import { gaugesOf, moveAt } from "./deflection";

type Moment = Pick<Snapshot, "factor" | "clock">;

/** About this many members' states are kept for playing back. */
const STATES = 6000;
const [FEWEST_FRAMES, MOST_FRAMES] = [20, 120];

export const originOf = (culprit: Culprit): Origin =>
  "place" in culprit && "member" in culprit.place ? { member: culprit.place.member, ...culprit } : { ...culprit };

export const sayCulprit = (culprit: Culprit) =>
  "joint" in culprit
    ? `joint ${culprit.joint} at ${placeText(culprit.place)}`
    : "panel" in culprit
      ? `wall ${culprit.panel}`
      : culprit.member;

export function momentOf({ factor, clock }: Moment, heated: readonly string[], heating?: Heating): PathMoment {
  const at = clock ?? heating?.start ?? 0;
  const temperature = heated.reduce((most, id) => Math.max(most, heating?.temperature(id, at) ?? 20), 20);
  return { factor, time: heating?.gas ? at : null, temperature };
}

function sayEvent(event: Happening, { frame }: FibreTrial): string {
  if ("joint" in event) {
    const [joint, part] = [
      `Joint ${event.joint} at ${placeText(event.place)}`,
      event.governing ? ` (${event.governing})` : "",
    ];
    if (event.kind === "joint-yield") return `${joint} reaches its resistance${part}`;
    if (event.kind === "joint-mode") return `${joint} has turned brittle${part}`;
    return event.kind === "joint-break" ? `${joint} breaks${part}` : `${joint} shears off`;
  }
  const along = (event.x ?? 0) / lookUp(frame.model.members, event.member).length;
  const where = along < 0.15 ? "at its start" : along > 0.85 ? "at its end" : "in its span";
  if (event.kind === "snap") return `${event.member} gives way suddenly, and the frame comes to rest again`;
  if (event.kind === "buckle") return `${event.member} buckles`;
  return `${event.member} ${event.kind === "yield" ? "starts to yield" : "yields through"} ${where}`;
}

/** The point and the direction that move the most: of the member that fails, or else of any. */
function trackedPoint({ frame, trace }: FibreTrial, only: string | undefined) {
  let best = { size: -1, index: 0, division: 0, k: 0 };
  trace.last.members.forEach(({ moves }, index) => {
    if (only !== undefined && frame.members[index].member.id !== only) return;
    moves.forEach((move, at) => {
      if (Math.abs(move) > best.size * (1 + 1e-4))
        best = { size: Math.abs(move), index, division: Math.floor(at / 3), k: at % 3 };
    });
  });
  return best;
}

export interface PathRequest {
  trial: FibreTrial;
  limit: number;
  /** The last snapshot to give. */
  last: number;
  follows?: string;
  heating?: Heating;
  heated?: readonly string[];
}

export function pathOf(context: Context, { trial, limit, last, follows, heating, heated = [] }: PathRequest): Path {
  const { frame, trace, joints } = trial;
  const rounded = (convert: (value: number) => number) => (value: number) => sixFigures(convert(value));
  const toLength = rounded(context.converter(DIMENSIONS.length, 1e-9));
  const toForce = rounded(context.converter(DIMENSIONS.force, 1e-2));
  const toMoment = rounded(context.converter(DIMENSIONS.moment, 1e-2));
  const snapshots = trace.snapshots.slice(0, last + 1);
  const { index, division, k } = trackedPoint(trial, follows);
  const gauges = gaugesOf(trial);

  const memberFrame = (snapshot: Snapshot, own: number): MemberFrame => {
    const { temperature, N, M, moves, yielded } = snapshot.members[own];
    const [ux, uy, uz] = [0, 1, 2].map((axis) =>
      frame.members[own].places.map((_, at) => toLength(moves[3 * at + axis])),
    );
    return {
      ...{ temperature: sixFigures(temperature), N: toForce(N), M: toMoment(M), ux, uy, uz },
      deflection: toLength(gauges[own].deflection(snapshot)),
      yielded: Array.from(yielded, (part) => Math.round(100 * part) / 100),
    };
  };
  const count = Math.min(MOST_FRAMES, Math.max(FEWEST_FRAMES, Math.round(STATES / frame.members.length)));
  const steps = new Set([...Array.from({ length: count }, (_, at) => Math.round((at * last) / (count - 1))), limit]);

  return {
    path: snapshots.map((snapshot) => ({
      ...momentOf(snapshot, heated, heating),
      gas: heating?.gas?.at(snapshot.clock ?? 0) ?? null,
      displacement: toLength(moveAt(snapshot, index, division)[k]),
    })),
    limitStep: limit,
    tracked: {
      member: frame.members[index].member.id,
      x: toLength(frame.members[index].places[division]),
      component: (["ux", "uy", "uz"] as const)[k],
    },
    events: trace.happenings
      .filter(({ step }) => step <= limit)
      .map((event): PathEvent => {
        const where =
          "joint" in event
            ? { ...originOf({ joint: event.joint, place: event.place }), governing: event.governing }
            : { member: event.member, x: event.x && toLength(event.x) };
        return { kind: event.kind, ...momentOf(event, heated, heating), ...where, text: sayEvent(event, trial) };
      }),
    divisions: Object.fromEntries(frame.members.map(({ member, places }) => [member.id, places.map(toLength)])),
    joints: joints.map(({ use }) => ({ joint: use.id, place: use.site.place })),
    frames: [...steps]
      .sort((a, b) => a - b)
      .map((step) => ({
        step,
        members: Object.fromEntries(
          frame.members.map(({ member }, own) => [member.id, memberFrame(snapshots[step], own)]),
        ),
        joints: snapshots[step].joints.map(({ temperature, moment, rotation, resistance, governing, isBroken }) => ({
          ...{
            temperature: sixFigures(temperature),
            moment: toMoment(moment),
            rotation: sixFigures(rotation),
            governing,
            broken: isBroken,
          },
          utilisation: resistance ? sixFigures(Math.abs(moment) / resistance) : null,
        })),
      })),
    equilibrium: { residual: trace.residual },
  };
}
