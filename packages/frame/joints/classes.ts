/** What EN 1993-1-8 5.2 measures a joint against, from the members that meet at it. */
import { baseBounds, beamJointBounds, plasticModulus } from "@fixity/joints";
import type { StiffnessBounds } from "@fixity/joints";
import { dot, lookUp, rolledOf } from "@fixity/model";
import type { Member, Model, Rolled } from "@fixity/model";
import { remembered } from "@fixity/numerics";
import { isColumn } from "../column/sub-frame";
import { bracingTest } from "../column/sway";
import { AnalysisFailure, attempt } from "../failure";
import { bendingRigidity } from "../member/rigidity";
import type { Axis } from "../member/rigidity";
import { withoutOneWayParts } from "../variants";
import type { JointSite } from "./sites";

export interface Yardstick extends StiffnessBounds {
  frame: "braced" | "unbraced" | null;
  fullStrength: number | null;
}

export const plasticMoment = (member: Rolled, gammaM0: number) => (plasticModulus(member) * member.steel.fy) / gammaM0;

const slendernessOf = (length: number, I: number, A: number, E: number, fy: number) =>
  length / (Math.PI * Math.sqrt((E * I) / (A * fy)));

/** Away from a frame. For a base, `beam` is undefined and `span` is the column's length. */
export function yardstickFor(
  span: number,
  gammaM0: number,
  beam?: Rolled,
  column?: Rolled,
  columnEnds = false,
): Yardstick | null {
  const moments = [
    beam && plasticMoment(beam, gammaM0),
    column && (beam && !columnEnds ? 2 : 1) * plasticMoment(column, gammaM0),
  ];
  const own = beam ?? column;
  if (!own) return null;
  const { Iy, A, steel } = own;
  const bounds = beam
    ? beamJointBounds((steel.E * Iy) / span)
    : baseBounds((steel.E * Iy) / span, slendernessOf(span, Iy, A, steel.E, steel.fy));
  return { ...bounds, frame: null, fullStrength: Math.min(...moments.map((moment) => moment ?? Infinity)) };
}

/** The column's axis that the joint bends it about. */
const axisAt = ({ own }: JointSite, column: Member): Axis =>
  Math.abs(dot((own?.member ?? column).axes[1], column.axes[1])) > Math.SQRT1_2 ? "y" : "z";

/** For sites that bend a member about its strong axis. `model` has its joints as curves. */
export function yardsticksIn(model: Model, sites: readonly JointSite[]): Map<JointSite, Yardstick> {
  const level = (node: string) => Math.round(10 * lookUp(model.nodes, node)[2]);
  const topOf = ({ from, to }: Member) => Math.max(level(from), level(to));
  const classed = sites.filter(({ isStrongAxis }) => isStrongAxis);

  // One column stands for each storey and direction.
  const storeyOf = new Map<JointSite, string>();
  const storeys = new Map<string, { site: JointSite; column: Member; beams: number[] }>();
  for (const site of classed) {
    const { own, column, beam, span } = site;
    if (!column) continue;
    const key = `${topOf(column)} ${own?.member.axes[1].map((part) => Math.round(4 * Math.abs(part)))}`;
    const beams = storeys.get(key)?.beams ?? [];
    if (beam && span) beams.push(bendingRigidity(beam, "y") / span);
    storeyOf.set(site, key);
    storeys.set(key, { site, column, beams });
  }
  const columnsUpTo = remembered<number, Member[]>(() => []);
  for (const member of model.members.values())
    if (!member.tensionOnly && isColumn(member)) columnsUpTo(topOf(member)).push(member);
  const linear = withoutOneWayParts(model);
  const columnIn = ({ id }: Member) => lookUp(linear.members, id);
  const isBraced = storeys.size
    ? attempt(() =>
        bracingTest(
          linear,
          [...storeys.values()].map(({ column }) => columnIn(column)),
        ),
      )
    : undefined;
  const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;
  const facts = new Map(
    [...storeys].map(([key, { site, column, beams }]) => {
      const columns = columnsUpTo(topOf(column)).map(
        (member) => bendingRigidity(member, axisAt(site, member)) / member.length,
      );
      const frame =
        !isBraced || isBraced instanceof AnalysisFailure
          ? null
          : isBraced(columnIn(column), axisAt(site, column))
            ? "braced"
            : "unbraced";
      return [key, { ratio: mean(beams) / mean(columns), frame } as const];
    }),
  );

  const strengthOf = remembered((member: Member | undefined) => {
    const rolled = member && rolledOf({ ...member, material: { ...member.material, fu: member.material.fy } });
    if (rolled === undefined) return Infinity;
    return typeof rolled === "string" ? NaN : plasticMoment(rolled, model.partialFactors.gammaM0);
  });
  return new Map(
    classed.flatMap((site) => {
      const { own, beam, column, span, columnEnds, node } = site;
      if (!own || span === null) return [];
      const { ratio, frame = null } = (column && facts.get(lookUp(storeyOf, site))) ?? {};
      const stiffness = bendingRigidity(own.member, "y") / span;
      const { section, material } = own.member;
      const bounds =
        !beam && model.supports.has(node) && !site.opposite
          ? baseBounds(
              stiffness,
              material.fy && slendernessOf(span, section.Iy ?? NaN, section.A ?? NaN, material.E ?? NaN, material.fy),
            )
          : beamJointBounds(stiffness, beam && ratio);
      // A column that is bent about its weak axis has a strength that is not worked out here.
      const ofColumn =
        column && axisAt(site, column) === "z" ? NaN : (beam && !columnEnds ? 2 : 1) * strengthOf(column);
      const fullStrength = Math.min(strengthOf(beam), ofColumn);
      return [[site, { ...bounds, frame, fullStrength: Number.isFinite(fullStrength) ? fullStrength : null }] as const];
    }),
  );
}
