/** What fibre members leave out, and where that matters in this frame. */
import { classOf } from "@fixity/design";
import { isColumn } from "@fixity/frame";
import type { FibreTrial, MemberState } from "@fixity/frame";
import { bendingAxes, formatNumber, warnAbout } from "@fixity/model";
import type { Member, Model, Warning } from "@fixity/model";

/** `model` is the user's, in which ties still have their shapes and their ends. */
export function fibreWarnings(model: Model, trial: FibreTrial, limit: number): Warning[] {
  const { imperfections, residualStresses } = trial.method;
  const members = [...model.members.values()];
  const snapshots = trial.trace.snapshots.slice(0, limit + 1);
  const where = (test: (member: Member, states: MemberState[]) => boolean) =>
    members
      .filter((member, index) =>
        test(
          member,
          snapshots.map((snapshot) => snapshot.members[index]),
        ),
      )
      .map(({ id }) => id);
  const hasHinge = (states: MemberState[]) => states.some(({ yielded }) => yielded.some((part) => part > 0.5));
  const classes = new Map(
    members.map((member, index) => {
      const { shape, A = NaN } = member.section;
      const { N, M, temperature } = snapshots[limit].members[index];
      const aboutY = bendingAxes(member, model.plane)[0] === "y";
      const stressing = { compression: -N, My: aboutY ? M : 0, Mz: aboutY ? 0 : M };
      return [
        member,
        shape && !member.tensionOnly ? classOf(shape, A, member.material.fy ?? NaN, stressing, temperature > 100) : 1,
      ];
    }),
  );
  const compressed = where((member, states) => isColumn(member) && states.some(({ N }) => N < -1));
  const turned = trial.joints.flatMap(({ use }, index) => {
    const { moment, rotation, resistance, isBroken } = snapshots[limit].joints[index];
    const isShown = use.worked?.design[moment > 0 ? "sagging" : "hogging"]?.rotationCapacity.ductile;
    return resistance && Math.abs(moment) > 0.995 * resistance && !isBroken && !isShown
      ? { id: use.id, turn: Math.abs(rotation) }
      : [];
  });
  const when = (holds: boolean | undefined, code: string, message: string) => (holds ? [{ code, message }] : []);

  return [
    {
      code: model.plane ? "in-plane-only" : "flexural-only",
      message: `Lateral-torsional and local buckling are outside the element${model.plane ? ", and so is buckling out of the frame's plane, which often governs" : ""}.`,
    },
    ...warnAbout(
      where((member, states) => classes.get(member) === 4 || (classes.get(member) === 3 && hasHinge(states))),
      "slender-section",
      (list) => `${list}: class 3 or 4, so local buckling would come before the yielding that is counted on here.`,
    ),
    ...warnAbout(
      where((_, states) => states.some(({ shear }) => shear > 0.5)),
      "high-shear",
      (list) =>
        `The shear in ${list} passes half of what yields the section. Fibres do not feel shear, so the result is too high.`,
    ),
    ...warnAbout(
      where((_, states) => states.some(({ torsion }) => torsion > 0.5)),
      "high-torsion",
      (list) => `The torque in ${list} passes half of what yields the section, yet torsion stays elastic here.`,
    ),
    ...when(
      !imperfections && compressed.length > 0,
      "no-imperfections",
      'No imperfections are applied. Unless the nodes or the load already hold them, that is unsafe: add "imperfections".',
    ),
    ...when(
      imperfections && !imperfections.bow && imperfections.mode === undefined && compressed.length > 0,
      "no-bow",
      'The frame leans, but its members are straight. That is unsafe where one buckles between its ends: add "bow".',
    ),
    ...when(
      imperfections?.bow === true && residualStresses === "eccs",
      "bow-and-residual",
      "The code's bows already stand for residual stresses, so these count twice. With residual stresses a bow of 0.001 is usual.",
    ),
    ...warnAbout(
      where(({ section, tensionOnly }) => residualStresses === "eccs" && !tensionOnly && section.shape?.shape !== "I"),
      "no-residual-stresses",
      (list) => `Only I sections have a pattern of residual stresses, so there are none in ${list}.`,
    ),
    ...warnAbout(
      where(
        ({ tensionOnly, section, start, end }) =>
          tensionOnly && section.Iy !== undefined && [start, end].some((own) => own[4].kind !== "free"),
      ),
      "tie-hinged",
      (list) => `${list}: taken as straight ties, hinged at both ends.`,
    ),
    ...warnAbout(
      turned.map(({ id }) => id),
      "joint-yield",
      (list) =>
        `${list}: at the resistance, and turning by up to ${formatNumber(Math.max(...turned.map(({ turn }) => turn)), 2)} rad. That rotation capacity is not shown.`,
    ),
  ];
}
