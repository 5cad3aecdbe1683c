import { lookUp, scale, toGlobal, toLocal } from "@fixity/model";
import type { Load, Member, Model, StaticAnalysis, Vector } from "@fixity/model";

type Imperfections = NonNullable<StaticAnalysis["imperfections"]>;

export const DIRECTIONS: Record<Imperfections["direction"], Vector> = {
  x: [1, 0, 0],
  "-x": [-1, 0, 0],
  y: [0, 1, 0],
  "-y": [0, -1, 0],
};

/** EN 1993-1-1:2005 5.3.2(3) (5.5), with αm = 1: no credit is taken for the number of columns. */
export function swayAngle(model: Model, { sway }: { sway?: number }): number {
  if (sway !== undefined) return sway;
  const levels = [...model.members.values()].flatMap(({ from, to }) =>
    [from, to].map((id) => lookUp(model.nodes, id)[2]),
  );
  const height = levels.reduce((a, b) => Math.max(a, b)) - levels.reduce((a, b) => Math.min(a, b));
  return Math.max(2 / 3, Math.min(1, 2 / Math.sqrt(height))) / 200;
}

/** The equivalent horizontal forces of 5.3.2(7): every downward load leans by the sway angle. */
export function swayForces(model: Model, loads: readonly Load[], imperfections: Imperfections): Load[] {
  const lean = scale(DIRECTIONS[imperfections.direction], -swayAngle(model, imperfections));
  const onMember = ({ axes }: Member, local: Vector) => toLocal(axes, scale(lean, toGlobal(axes, local)[2]));
  return loads.flatMap((load): Load[] => {
    if (load.kind === "nodal") return [{ ...load, values: [...scale(lean, load.values[2]), 0, 0, 0] }];
    if (load.kind === "imposed" || load.kind === "warming") return [];
    const member = lookUp(model.members, load.member);
    return load.kind === "point"
      ? [{ ...load, force: onMember(member, load.force), moment: [0, 0, 0] }]
      : [{ ...load, q: [onMember(member, load.q[0]), onMember(member, load.q[1])] }];
  });
}
