/** The table of joints in a static result. */
import { workingPoints } from "@fixity/frame";
import type { StaticSolution } from "@fixity/frame";
import { backboneOf } from "@fixity/joints";
import type { Joint } from "@fixity/model";
import type { Context, Frame } from "../context";
import type { JointResult } from "../joint-result";
import { classOf, plotted, toMoment } from "./convert";
import { forcesAt, jointWarnings, utilisationOf } from "./warnings";

export function jointsInFrame(
  context: Context,
  frame: Frame,
  solution: StaticSolution,
  tidyMoment: (si: number) => number,
) {
  const { units } = context.model;
  const points = workingPoints(solution, frame.uses);
  if (points.length === 0) return { joints: [], uses: [], jointCurves: [], warnings: [] };
  const fields = new Map(solution.members.map((own) => [own.member.id, own]));
  const yardsticks = context.yardsticks(frame.structure.model);
  const drawn = new Map<Joint, { index: number; reach: number }>();

  const joints = points.map((point): JointResult => {
    const { use, curves, moment, rotation } = point;
    const { site, worked } = use;
    const curve = curves && (drawn.get(curves) ?? { index: drawn.size, reach: 0 });
    if (curves && curve) drawn.set(curves, { ...curve, reach: Math.max(curve.reach, Math.abs(rotation)) });
    const yardstick = yardsticks.get(site);
    const initial = curves ? backboneOf(curves.hogging).initialStiffness : 0;
    return {
      joint: use.id,
      place: site.place,
      component: site.component,
      moment: tidyMoment(moment),
      rotation,
      utilisation: utilisationOf(point),
      secantStiffness: toMoment(Math.abs(rotation) > 1e-12 ? moment / rotation : initial, units),
      curve: curve?.index ?? null,
      class: yardstick ? classOf(yardstick, curves?.hogging, units) : null,
      shearUtilisation: forcesAt(use, fields)?.shearUtilisation,
      governing: worked?.design[moment > 0 ? "sagging" : "hogging"]?.governing.name,
      beta: worked && "beta" in worked.parts ? worked.setting.beta : undefined,
      freeRotation: worked?.design.freeRotation,
    };
  });
  const jointCurves = [...drawn].map(([{ hogging, sagging }, { reach }]) => ({
    hogging: plotted(hogging, units, reach),
    sagging: plotted(sagging, units, reach),
  }));
  const uses = points.map(({ use }) => use);
  return { joints, uses, jointCurves, warnings: jointWarnings(context.joinery, solution, points, fields) };
}
