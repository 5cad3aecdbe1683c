/** Where the unloaded frame lies off its drawing. */
import { add, bendingAxes, dot, lookUp, norm, scale, subtract, toGlobal, toLocal } from "@fixity/model";
import type { Imperfections, Load, Member, Vector } from "@fixity/model";
import { solveBuckling } from "../buckling/analyse";
import { noiseOf } from "../buckling/reference";
import { AnalysisFailure, attempt } from "../failure";
import { Sites } from "../joints/sites";
import type { Run } from "../joints/sites";
import { bucklingCurve } from "../member/buckling-curve";
import { PLANES } from "../member/rigidity";
import { displacementOf } from "../static/fields";
import type { LocalDisplacement } from "../static/fields";
import { DIRECTIONS, swayAngle } from "../static/imperfections";
import type { StaticSolution } from "../static/solve";
import type { Structure } from "../structure";

/** A global displacement at x/L of a member. */
type Field = (member: Member, at: number) => Vector;

const SAMPLES = Array.from({ length: 17 }, (_, index) => index / 16);
const NONE: Vector = [0, 0, 0];
/** EN 1993-1-1 table 5.1, plastic analysis: the length over the bow, for buckling curves a0 to d. */
const BOWS = [300, 250, 200, 150, 100];

const fieldOf =
  (shapes: ReadonlyMap<string, LocalDisplacement>): Field =>
  ({ id, axes }, at) => {
    const shape = shapes.get(id);
    return shape ? toGlobal(axes, [shape[0].at(at), shape[1].at(at), shape[2].at(at)]) : NONE;
  };

function modeField(structure: Structure, loads: readonly Load[], mode: number, tick: () => void): Field {
  const { modes } = solveBuckling(structure, loads, mode, tick);
  const { vector } = modes.pairs[mode - 1];
  const own = fieldOf(new Map(modes.system.members.map((parts) => [parts.member.id, displacementOf(parts, vector)])));
  const atNode = (node: string) => {
    const first = modes.system.layout.freedomsOf(node);
    return [vector[first], vector[first + 1], vector[first + 2]] as Vector;
  };
  // A slack tie is not in the mode.
  return (member, at) =>
    member.tensionOnly ? add(scale(atNode(member.from), 1 - at), scale(atNode(member.to), at)) : own(member, at);
}

/** The way along a run, from 0 to 1, of a point of one of its members. */
function placeIn({ parts, length }: Run, member: Member, at: number): number {
  const index = parts.findIndex((part) => part.member.id === member.id);
  const before = parts.slice(0, index).reduce((sum, part) => sum + part.member.length, 0);
  return (before + member.length * (parts[index].end === "start" ? at : 1 - at)) / length;
}

/** How much of a half sine wave across the run a field holds. */
function bowIn(field: Field, run: Run, across: Vector): number {
  const [first, last] = [run.parts[0], run.parts[run.parts.length - 1]];
  const from = field(first.member, Number(first.end === "end"));
  const rise = subtract(field(last.member, Number(last.end === "start")), from);
  let sum = 0;
  for (const { member } of run.parts)
    for (const at of SAMPLES) {
      const place = placeIn(run, member, at);
      const off = subtract(field(member, at), add(from, scale(rise, place)));
      sum += (member.length / run.length / SAMPLES.length) * Math.sin(Math.PI * place) * dot(off, across);
    }
  return sum;
}

/** Each imperfection is turned the way that the load moves the frame, or failing that the way that it buckles. */
export function imperfectionsOf(
  structure: Structure,
  loads: readonly Load[],
  state: StaticSolution,
  { direction, sway, bow, mode, amplitude = 0 }: Imperfections,
  tick: () => void,
): (member: Member) => (at: number) => Vector {
  const { model } = structure;
  const members = [...model.members.values()];
  const loaded = fieldOf(new Map(state.members.map(({ member, displacement }) => [member.id, displacement])));
  const fields: Field[] = [];

  const lean = direction ? scale(DIRECTIONS[direction], swayAngle(model, { sway })) : undefined;
  if (lean)
    fields.push((member, at) =>
      scale(lean, lookUp(model.nodes, member.from)[2] + at * member.length * member.axes[0][2]),
    );

  if (mode !== undefined) {
    const shape = modeField(structure, loads, mode, tick);
    const samples = members.flatMap((member) => SAMPLES.map((at) => [shape(member, at), loaded(member, at)]));
    const peak = samples.reduce((most, [own]) => Math.max(most, norm(own)), 0);
    const agreement = samples.reduce((sum, [own, other]) => sum + dot(own, other), 0);
    fields.push((member, at) => scale(shape(member, at), (agreement < 0 ? -amplitude : amplitude) / peak));
  }

  if (bow) {
    const sites = new Sites(model);
    const compressed = new Set(
      state.members.filter(({ forces }) => forces.N.extremes().min < -noiseOf(state)).map(({ member }) => member.id),
    );
    let buckled: Field | AnalysisFailure | undefined;
    const signOf = (run: Run, across: Vector) => {
      const own = bowIn(loaded, run, across);
      if (Math.abs(own) > 1e-9 * run.length) return Math.sign(own);
      buckled ??= attempt(() => modeField(structure, loads, 1, tick));
      return buckled instanceof AnalysisFailure || bowIn(buckled, run, across) >= 0 ? 1 : -1;
    };
    const bows = new Map<string, { run: Run; peak: Vector }>();
    for (const member of members) {
      if (member.tensionOnly || bows.has(member.id) || !compressed.has(member.id)) continue;
      const run = sites.pieceOf(member);
      const peak = bendingAxes(member, model.plane).reduce((sum, axis) => {
        const across = member.axes[PLANES[axis].across];
        return add(
          sum,
          scale(
            across,
            signOf(run, across) * run.length * (bow === true ? 1 / BOWS[bucklingCurve(member, axis)] : bow),
          ),
        );
      }, NONE);
      for (const part of run.parts) bows.set(part.member.id, { run, peak });
    }
    fields.push((member, at) => {
      const own = bows.get(member.id);
      return own ? scale(own.peak, Math.sin(Math.PI * placeIn(own.run, member, at))) : NONE;
    });
  }

  return (member) => (at) =>
    toLocal(
      member.axes,
      fields.reduce((sum, field) => add(sum, field(member, at)), NONE),
    );
}
