/** The sections and materials that the members use, under their ids in the model. */
import { catalogueSection, thickness, type Material, type Section, type Shape } from "@fixity/model";
import { FreeNames } from "../names";
import type { Book } from "./book";
import { ownMaterial, type FileMaterial } from "./materials";
import type { FileSection } from "./sections";

function thickestIn({ meaning }: FileSection): number {
  const shape = typeof meaning === "string" ? catalogueSection(meaning)?.shape : meaning;
  return shape && "shape" in shape && typeof shape.shape === "string" ? thickness(shape as Shape) : 0;
}

export function stockOf(book: Book, used: readonly FileSection[]) {
  const sections = new Map<string, Shape | Section>();
  const materials = new Map<string, Material>();
  // An entry of the model would hide a catalogue name that another member relies on.
  const sectionIds = new FreeNames(used.flatMap(({ meaning }) => (typeof meaning === "string" ? meaning : [])));
  const materialIds = new FreeNames(used.flatMap(({ material }) => (material.isCatalogue && material.grade) || []));

  function materialId(material: FileMaterial): string {
    const { name, grade, isCatalogue, row } = material;
    if (isCatalogue && grade) {
      if (grade !== name) book.notes.converted("Taken from the catalogue", `${name} as ${grade}`);
      return grade;
    }
    const id = materialIds.take(name);
    const thickest = used.reduce(
      (most, own) => (own.material === material ? Math.max(most, thickestIn(own)) : most),
      0,
    );
    materials.set(id, ownMaterial(material, thickest, book));
    book.setOrigin("materials", id, row);
    return id;
  }

  function sectionId({ name, meaning, remarks, row }: FileSection): string {
    for (const remark of remarks) book.notes[remark.kind](remark.what, remark.name);
    if (typeof meaning === "string") return meaning;
    const id = sectionIds.take(name);
    sections.set(id, meaning);
    book.setOrigin("sections", id, row);
    return id;
  }

  const ofMaterial = new Map([...new Set(used.map(({ material }) => material))].map((own) => [own, materialId(own)]));
  const ids = new Map(
    used.map((own) => [own, { section: sectionId(own), material: ofMaterial.get(own.material) ?? "" }]),
  );
  book.notes.count(used.length, "section");
  book.notes.count(ofMaterial.size, "material");
  return { sections, materials, ids };
}
