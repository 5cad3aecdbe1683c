import type { Member, Model, Restraint, Restraints } from "@fixity/model";
import { isRolled } from "./geometry";

export type Hold = "rigid" | "free" | "spring" | "law" | "contact";
export type EndKind = "rigid" | "pin" | "spring" | "law" | "release";

export function holdOf(restraint: Restraint): Hold {
  if (restraint.kind === "joint" || restraint.kind === "parts") return "law";
  if (restraint.kind !== "fixity") return restraint.kind;
  if (restraint.fixity === 0) return "free";
  return restraint.fixity === 1 ? "rigid" : "spring";
}

/** Indices into COMPONENTS of the global movements that the model has. */
export const freedoms = (model: Model) =>
  model.plane ? { slides: [0, 2], turns: [4] } : { slides: [0, 1, 2], turns: [3, 4, 5] };

/** Which symbol stands for a member's end. The inspector gives the whole restraint. */
export function endKind(model: Model, member: Member, restraints: Restraints): EndKind {
  const { slides, turns } = isRolled(model, member) ? { slides: [0, 1], turns: [5] } : freedoms(model);
  const holds = restraints.map(holdOf);
  if (slides.some((index) => holds[index] !== "rigid")) return "release";
  const turning = turns.map((index) => holds[index]);
  if (turning.includes("law")) return "law";
  if (turning.includes("spring")) return "spring";
  const bending = model.plane ? turning : holds.slice(4);
  if (bending.every((hold) => hold === "free")) return "pin";
  return turning.includes("free") ? "release" : "rigid";
}
