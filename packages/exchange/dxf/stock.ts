/** A drawing has no sections, but its layers are often named for them: "Columns HEB 200 S355". */
import { asEntry, freeId, type ModelDocument } from "@fixity/editing";
import { catalogueMaterial, catalogueSection } from "@fixity/model";

const SECTION = /(?<![a-z])(?:IPE|HE[ _-]?[ABM]?|UPN|SHS|RHS|CHS|L)[ _-]?\d[\d.,x×]*(?:[ _-]?[A-Z]{1,2}(?![a-z\d]))?/i;
const GRADE = /(?<![a-z])S\d{3}(?!\d)/i;

/** Its name shows in every table and report until the members get their own. */
export const placeholderIn = ({ sections }: ModelDocument) =>
  "shape" in asEntry(asEntry(sections)["To be chosen"]) ? "To be chosen" : freeId(sections, "To be chosen");
export const PLACEHOLDER = { shape: "I", h: "200 mm", b: "100 mm", tw: "5.6 mm", tf: "8.5 mm" };
export const USUAL_GRADE = "S235";

export function stockNamedBy(layer: string, { sections }: ModelDocument): { section?: string; material?: string } {
  const [section] = Object.hasOwn(asEntry(sections), layer)
    ? [layer]
    : (SECTION.exec(layer)?.filter(catalogueSection) ?? []);
  const [grade] = GRADE.exec(layer) ?? [];
  return { section, material: grade && catalogueMaterial(grade) ? grade.toUpperCase() : undefined };
}
