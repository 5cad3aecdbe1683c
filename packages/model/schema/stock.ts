/** Sections and materials by name: the model's own or, failing that, the catalogue's. */
import { catalogueMaterial, GRADE_NAMES } from "../catalogue/grades";
import { catalogueSection, SECTION_NAMES } from "../catalogue/sections";
import { didYouMean } from "../fault";
import type { Material, Member, Section } from "../model";
import { thickness } from "../sections/properties";
import { text } from "./fields";
import type { Table } from "./reader";

const named = (what: string, own: ReadonlySet<string>, find: (name: string) => unknown, names: string[]) =>
  text.refine((name) => own.has(name) || find(name), {
    error: ({ input }) =>
      `there is no ${what} ${JSON.stringify(input)} in the model or the catalogue` +
      didYouMean(String(input), [...own, ...names]),
  });

/** Each look-up gives undefined for an entry that has a fault of its own. */
export function stockOf(sections: Table<Section>, materials: Table<Material>) {
  const material = (name: string, thick?: number) =>
    materials.ids.has(name) ? materials.valid.get(name) : catalogueMaterial(name, thick);
  const sectionNamed = (name: string) => (sections.ids.has(name) ? sections.valid.get(name) : catalogueSection(name));
  return {
    names: {
      section: named("section", sections.ids, catalogueSection, SECTION_NAMES),
      material: named("material", materials.ids, catalogueMaterial, GRADE_NAMES),
    },
    material,
    section: sectionNamed,
    piece(given: {
      section: string;
      material: string;
    }): Pick<Member, "section" | "sectionName" | "material" | "materialName"> | undefined {
      const section = sectionNamed(given.section);
      const steel = material(given.material, section?.shape && thickness(section.shape));
      return section && steel && { sectionName: given.section, section, materialName: given.material, material: steel };
    },
  };
}

export type Stock = ReturnType<typeof stockOf>;
