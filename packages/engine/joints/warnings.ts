import type { Joinery, JointUse, MemberFields, StaticSolution, WorkingPoint } from "@fixity/frame";
import { backboneOf } from "@fixity/joints";
import { formatNumber, lookUp, warnAbout } from "@fixity/model";
import type { Joint, Warning } from "@fixity/model";
import { largestSize } from "@fixity/numerics";

/** For joints that follow an empirical law. */
export function lawWarnings(uses: readonly { id: string; curves: Joint | undefined }[]): Warning[] {
  const empirical = uses.filter(
    ({ curves }) => curves && [curves.hogging, curves.sagging].some((curve) => "maxRotation" in curve),
  );
  const unbounded = empirical.filter(({ curves }) => curves && backboneOf(curves.hogging).resistance === null);
  return [
    ...warnAbout(
      empirical.map(({ id }) => id),
      "empirical-law",
      (list) => `The law of ${list} is a mean of tests on like joints, with no safety factor.`,
    ),
    ...warnAbout(
      unbounded.map(({ id }) => id),
      "no-resistance",
      (list) => `The law of ${list} has no limit of strength: check the joint's resistance apart.`,
    ),
  ];
}

export const utilisationOf = ({ curves, moment }: WorkingPoint) => {
  const resistance = curves && backboneOf(moment > 0 ? curves.sagging : curves.hogging).resistance;
  return resistance ? Math.abs(moment) / resistance : null;
};

/** The member's forces at the joint, and the share of the joint's shear resistance that they use. */
export function forcesAt({ site: { own }, worked }: JointUse, fields: ReadonlyMap<string, MemberFields>) {
  if (!own || !worked) return undefined;
  // What the node exerts, which includes a load that stands right on the member's end.
  const [N, , V] = lookUp(fields, own.member.id)
    .endActions.slice(own.end === "start" ? 0 : 6)
    .map(Math.abs);
  const { shear } = worked.design;
  // A base may have no shear resistance at all; a newton keeps the ratio finite.
  return { N, shearUtilisation: shear ? V / Math.max(1, shear.resistance) : undefined };
}

/** EN 1993-1-8 6.2.6.2(2): past 0.7·fy the column's own stress weakens its web. */
function isColumnHard(
  { site: { column, node }, worked }: JointUse,
  fields: ReadonlyMap<string, MemberFields>,
): boolean {
  const rolled = worked?.setting.column;
  if (
    !column ||
    !rolled ||
    !("beta" in worked.parts) ||
    worked.parts.columnStress !== undefined ||
    worked.parts.stiffeners?.at === "both"
  )
    return false;
  const { N, My } = lookUp(fields, column.id).forces;
  const end = column.from === node ? "first" : "last";
  return (
    -N[end] / rolled.A + (Math.abs(My[end]) * (rolled.h / 2 - rolled.tf - rolled.r)) / rolled.Iy > 0.7 * rolled.steel.fy
  );
}

export function jointWarnings(
  joinery: Joinery,
  solution: StaticSolution,
  points: WorkingPoint[],
  fields: ReadonlyMap<string, MemberFields>,
): Warning[] {
  const found = joinery.demandsIn(solution);
  const where = (test: (point: WorkingPoint) => boolean | undefined) =>
    points.filter(test).map(({ use: { site } }) => ("node" in site.place ? site.place.node : site.place.member));
  const hasYielded = (point: WorkingPoint) => (utilisationOf(point) ?? 0) >= 0.995;
  const capacityOf = ({ use, moment }: WorkingPoint) =>
    use.worked?.design[moment > 0 ? "sagging" : "hogging"]?.rotationCapacity;
  const canTurn = (point: WorkingPoint) =>
    capacityOf(point)?.ductile || Math.abs(point.rotation) <= (capacityOf(point)?.rotation ?? 0);
  const unchecked = (point: WorkingPoint) => hasYielded(point) && !point.use.worked;
  const rotation = formatNumber(largestSize(points.filter(unchecked).map((point) => point.rotation)), 2);

  return [
    ...warnAbout(
      where(unchecked),
      "joint-yield",
      (list) =>
        `Joints at ${list} reach their resistance and turn by up to ${rotation} rad. Their rotation capacity is not checked.`,
    ),
    ...warnAbout(
      where((point) => hasYielded(point) && point.use.worked && !canTurn(point)),
      "joint-brittle",
      (list) => `Joints at ${list} reach their resistance, and are not shown to be able to turn at it. They may break.`,
    ),
    ...warnAbout(
      where(({ use }) => (forcesAt(use, fields)?.shearUtilisation ?? 0) > 1),
      "joint-shear",
      (list) => `The shear passes the joint's resistance at ${list}.`,
    ),
    ...warnAbout(
      where(({ use }) => {
        const beam = use.worked?.setting.beam;
        return (
          beam &&
          (forcesAt(use, fields)?.N ?? 0) > (0.05 * beam.A * beam.steel.fy) / (use.worked?.setting.factors.gammaM0 ?? 1)
        );
      }),
      "joint-axial-force",
      (list) =>
        `The axial force in ${list} is over 5 % of Npl,Rd, which is outside the joint's method (EN 1993-1-8 6.2.7.1).`,
    ),
    ...warnAbout(
      where(({ use, rotation: turn }) => Math.abs(turn) > (use.worked?.design.freeRotation ?? Infinity)),
      "pin-rotation",
      (list) => `Pins at ${list} turn by more than their holes' clearance allows, so their plates must deform.`,
    ),
    ...warnAbout(
      where((point) => {
        const { worked, site } = point.use;
        return (
          worked &&
          "beta" in worked.parts &&
          (utilisationOf(point) ?? 0) > 0.3 &&
          (found.get(site)?.beta ?? 0) > worked.setting.beta + 0.25
        );
      }),
      "beta-too-low",
      (list) =>
        `The moments at ${list} ask for a higher β than the joint was given, which is unsafe. Leave "beta" out to have it found.`,
    ),
    ...warnAbout(
      where(({ use }) => isColumnHard(use, fields)),
      "column-stress",
      (list) =>
        `The column at ${list} is stressed past 0.7·fy, which weakens its web: give the joint its "columnStress".`,
    ),
  ];
}
