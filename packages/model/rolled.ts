import type { Rolled, Steel } from "./joint-parts";
import type { Material, Member } from "./model";

/** The steel, or what it lacks for a joint. */
export function steelOf(name: string, { E, fy, fu }: Material): Steel | string {
  if (E !== undefined && fy !== undefined && fu !== undefined) return { name, E, fy, fu };
  return `a joint's parts need E, fy and fu, and material ${JSON.stringify(name)} lacks some at this thickness`;
}

/** The member as a joint sees it, or why a joint cannot be worked out on it. */
export function rolledOf(
  member: Pick<Member, "section" | "sectionName" | "material" | "materialName">,
): Rolled | string {
  const { shape, A = NaN, Iy = NaN } = member.section;
  if (shape?.shape !== "I")
    return `a joint's parts need an I shape, and section ${JSON.stringify(member.sectionName)} is not one`;
  const steel = steelOf(member.materialName, member.material);
  const { h, b, tw, tf, r } = shape;
  return typeof steel === "string" ? steel : { name: member.sectionName, h, b, tw, tf, r, A, Iy, steel };
}
