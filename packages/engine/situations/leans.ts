/** The ways that a frame is made to lean under a load. */
import { add, caseFactors, lookUp, resolveLoads, scale, toGlobal } from "@fixity/model";
import type { Combining, Lean, Load, Model, Vector } from "@fixity/model";

const NONE: Vector = [0, 0, 0];
/** A horizontal load below the basic sway's own forces does not settle the way. */
const SLIGHT = 1 / 200;

function forceOf(model: Model, load: Load): Vector {
  if (load.kind === "nodal") return [load.values[0], load.values[1], load.values[2]];
  if (load.kind === "imposed" || load.kind === "warming") return NONE;
  const { axes } = lookUp(model.members, load.member);
  return toGlobal(axes, load.kind === "point" ? load.force : scale(add(...load.q), (load.to - load.from) / 2));
}

/** The sum of the forces of any load case or combination. */
export function resultants(model: Model): (load: string) => Vector {
  const known = new Map<string, Vector>();
  const ofCase = (id: string) => {
    if (!known.has(id))
      known.set(
        id,
        resolveLoads(model, id).reduce((sum, load) => add(sum, forceOf(model, load)), NONE),
      );
    return lookUp(known, id);
  };
  return (load) =>
    [...caseFactors(model, load)].reduce((sum, [id, factor]) => add(sum, scale(ofCase(id), factor)), NONE);
}

export function leansOf(
  plane: boolean,
  imperfections: Combining["imperfections"],
  [x, y, z]: Vector,
): (Lean | undefined)[] {
  if (!imperfections) return [undefined];
  const { direction } = imperfections;
  if (direction !== "auto") return [{ ...imperfections, direction }];
  const ways: [Lean["direction"], number][] = [
    ["x", x],
    ["-x", -x],
    ["y", y],
    ["-y", -y],
  ];
  const possible = ways.slice(0, plane ? 2 : 4);
  const pushed = possible.filter(([, force]) => force > SLIGHT * Math.abs(z) && force > 1e-9 * Math.hypot(x, y));
  return (pushed.length ? pushed : possible).map(([way]) => ({ ...imperfections, direction: way }));
}

export const leanText = ({ direction }: Lean) =>
  `leaning ${direction.length > 1 ? "−" : "+"}${direction.slice(-1).toUpperCase()}`;
