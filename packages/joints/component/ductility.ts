import type { Bolt, Plate, Steel } from "@fixity/model";
import type { Bending, Mark, RotationCapacity } from "./design";

export const notShown = (why: string): RotationCapacity => ({
  ductile: false,
  rotation: null,
  note: `Not demonstrated: ${why}.`,
});

export const isPastS355 = (steels: readonly Steel[]) => steels.some(({ fy }) => fy > 355.5e6);
export const HIGH_GRADE = notShown("the rules hold up to S355");
export const BY_PANEL: RotationCapacity = {
  ductile: true,
  rotation: null,
  note: "The web panel in shear governs (6.4.2(1)).",
};

const BENDS: Mark["part"][] = ["plate", "column-flange", "cleat"];

/** EN 1993-1-8 6.4.2. `plates` are those that the bolts bend. */
export function boltedRotationCapacity(
  { governing, components }: Pick<Bending, "governing" | "components">,
  bolt: Bolt,
  plates: readonly Plate[],
): RotationCapacity {
  if (isPastS355(plates.map(({ steel }) => steel))) return HIGH_GRADE;
  if (components.some(({ mode, force, resistance }) => mode === 3 && force > 0.999 * resistance))
    return notShown("bolts break in tension (mode 3)");
  if (governing.mark.part === "column-panel") return BY_PANEL;
  if (!BENDS.includes(governing.mark.part) || governing.mode === undefined)
    return notShown(`the ${governing.name} governs`);
  const isThin = plates.some(({ thickness, steel }) => thickness <= 0.36 * bolt.d * Math.sqrt(bolt.fub / steel.fy));
  return isThin
    ? {
        ductile: true,
        rotation: null,
        note: "A plate in bending governs, and one has t ≤ 0.36·d·√(fub/fy) (6.4.2(2)).",
      }
    : notShown("no plate in bending is as thin as 0.36·d·√(fub/fy)");
}
