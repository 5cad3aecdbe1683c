/** G + Q ± E: the load is solved whole, and the peaks of the earthquake are added to it and taken from it. */
import { FORCE_NAMES, solveStatic, workingPoints } from "@fixity/frame";
import type { MemberFields, Progress, WorkingPoint } from "@fixity/frame";
import { backboneOf } from "@fixity/joints";
import { ACTIONS, COMPONENTS, goesSlack, resolveLoads, warnAbout } from "@fixity/model";
import type { Warning } from "@fixity/model";
import { staticWarnings } from "../analyses/static-warnings";
import type { Context } from "../context";
import type { SectionForces } from "../frame-result";
import type { Extremes, WithGravity } from "../seismic-result";
import { stationsOf } from "../stations";
import type { Earthquake } from "./earthquake";
import { actionsIn, movesIn, named } from "./in-units";
import { liftOffWarnings } from "./lift-off";

/** A joint that carries less than this part of what its initial stiffness would give is no longer linear. */
const STRAIGHT = 0.9;
const GRAVE = ["past-buckling", "large-displacement"];
const ROUND_OFF = 1e-11;

function memberExtremes(
  { member, forces }: MemberFields,
  earthquake: Earthquake,
  toActions: (six: number[]) => number[],
) {
  const jumps = [...earthquake.jumps(member.id), ...FORCE_NAMES.flatMap((name) => forces[name].breaks.slice(1, -1))];
  const peaks = [forces.My, forces.Mz].map((moment) => moment.extremes()).flatMap(({ minAt, maxAt }) => [minAt, maxAt]);
  const sections = stationsOf(20, jumps, peaks).map(({ at, before }): Extremes<SectionForces> => {
    const peak = earthquake.forces(member.id, at, before);
    const [max, min] = [1, -1].map((sign) => {
      const six = FORCE_NAMES.map((name) => forces[name].at(at, before) + sign * peak[name]);
      // Of a crossed pair, the one that bears takes the share of the slack one too.
      if (goesSlack(member)) six[0] = Math[member.tensionOnly ? "max" : "min"](0, six[0] + sign * peak.N);
      return named(FORCE_NAMES, toActions(six));
    });
    return { max, min };
  });
  const overall = (side: "max" | "min") =>
    named(
      FORCE_NAMES,
      FORCE_NAMES.map((name) => Math[side](...sections.map((section) => section[side][name]))),
    );
  return { start: sections[0], end: sections[sections.length - 1], max: overall("max"), min: overall("min") };
}

function jointWarnings(points: WorkingPoint[], earthquake: Earthquake): Warning[] {
  const sides = points.flatMap(({ use: { site }, curves, moment }) => {
    if (!curves) return [];
    const { place } = site;
    const k = COMPONENTS.indexOf(site.component);
    const peak =
      "node" in place
        ? earthquake.reactions(place.node)[k]
        : earthquake.forces(place.member, Number(place.end === "end"))[FORCE_NAMES[k]];
    return [moment + peak, moment - peak].map((total) => {
      const { initialStiffness, resistance, at } = backboneOf(total > 0 ? curves.sagging : curves.hogging);
      const size = Math.abs(total);
      return {
        name: "node" in place ? place.node : place.member,
        isOver: size > (resistance ?? Infinity) * (1 + 1e-9),
        isBent: at(size / initialStiffness).moment < STRAIGHT * size,
      };
    });
  });
  return [
    ...warnAbout(
      sides.filter(({ isOver }) => isOver).map(({ name }) => name),
      "joint-overload",
      (list) => `With the earthquake, joints at ${list} pass their resistance.`,
    ),
    ...warnAbout(
      sides.filter(({ isBent, isOver }) => isBent && !isOver).map(({ name }) => name),
      "nonlinear-joints",
      (list) =>
        `With the earthquake, joints at ${list} leave the straight part of their curves. The earthquake takes their initial stiffness, so the sum is approximate and the drifts are too low.`,
    ),
  ];
}

export function addGravity(
  context: Context,
  load: string,
  earthquake: Earthquake,
  progress: Progress,
): { result: WithGravity; warnings: Warning[] } {
  const { model } = context;
  const stages = [{ name: load, loads: resolveLoads(model, load) }];
  const { frame, solution } = context.settle(context.frame(load, progress), ({ structure }) =>
    solveStatic(structure, stages, 1, progress),
  );
  const { layout } = frame.structure;
  const toActions = actionsIn(context, ROUND_OFF * solution.forceScale, solution.meanLength);
  const toMoves = movesIn(context, 1e-14 * solution.meanLength, solution.meanLength);
  const either = <Name extends string>(
    names: readonly Name[],
    convert: typeof toMoves,
    values: Float64Array,
    node: string,
    peaks: number[],
  ) => {
    const [max, min] = [1, -1].map((sign) =>
      named(names, convert(peaks.map((peak, k) => values[layout.freedomsOf(node) + k] + sign * peak))),
    );
    return [node, { max, min }] as const;
  };
  const real = (node: string) => earthquake.displacements(node).map((peak) => peak * (earthquake.behaviourFactor ?? 1));

  const result: WithGravity = {
    load,
    nodes: Object.fromEntries(
      [...model.nodes.keys()].map((node) => either(COMPONENTS, toMoves, solution.trial.x, node, real(node))),
    ),
    reactions: Object.fromEntries(
      [...model.supports.keys()].map((node) =>
        either(ACTIONS, toActions, solution.reactions, node, earthquake.reactions(node)),
      ),
    ),
    members: Object.fromEntries(
      solution.members.map((fields) => [fields.member.id, memberExtremes(fields, earthquake, toActions)]),
    ),
  };
  const warnings = [
    ...jointWarnings(workingPoints(solution, frame.uses), earthquake),
    ...liftOffWarnings(model, (node) => solution.reactions.subarray(layout.freedomsOf(node)), earthquake.reactions),
    ...warnAbout(
      [...model.members.values()].filter(goesSlack).map(({ id }) => id),
      "ties-with-gravity",
      (list) =>
        `With gravity, members that act one way (${list}) are given that doubled force, and none of the other sign. The members that they meet are not adjusted for it.`,
    ),
    ...solution.warnings,
    ...staticWarnings(frame.structure.model, { type: "static", load, order: 1, after: [] }, solution).filter(
      ({ code }) => GRAVE.includes(code),
    ),
  ];
  return { result, warnings };
}
