import { GRAVITY } from "@fixity/frame";
import { catalogueMaterial, type Material } from "@fixity/model";
import { MEASURES } from "../units";
import type { Book } from "./book";
import type { Row } from "./row";

const TYPES = ["Steel", "Concrete", "Timber", "Aluminium", "Masonry", "Other"] as const;
/** G is 81 GPa here, and E / 2.6 in most files. */
const SAME_STEEL = 0.005;

export interface FileMaterial {
  name: string;
  row: Row;
  given: Material;
  isSteel: boolean;
  grade?: string;
  /** It is the catalogue's grade, and so its strength can follow each member's thickness. */
  isCatalogue: boolean;
}

/** "S 235", "S355J2+N" or "S275 | EN 1993-1-1". Other kinds, such as S355MC, have other strengths. */
function gradeIn(quality: string): string | undefined {
  const name = quality
    .split(/[|(,]/)[0]
    .toUpperCase()
    .replace(/STEEL|EN ?\d[\d:-]*|[\s_-]/g, "");
  const [, plain, fine] = /^S(?:(235|275|355)(?:[JK][R02]H?)?(?:\+N|\+AR)?|(420|460)(?:NL?H?)?)$/.exec(name) ?? [];
  return plain ? `S${plain}` : fine && `S${fine}N`;
}

function strengthsIn(row: Row, book: Book): Pick<Material, "fy" | "fu"> {
  const column = "Design properties";
  const pairs = row.list(column).map((pair) => pair.split("|").map((part) => part.trim()));
  if (pairs.some(({ length }) => length !== 2)) row.refuse(column, 'must be pairs, as in "1|235; 2|360"');
  const [fy, fu] = ["1", "2"].map((index) => {
    const [, text] = pairs.find(([own]) => own === index) ?? [];
    return (text && row.numberIn(column, text) * MEASURES.stress[book.settings.system][1]) || undefined;
  });
  if (pairs.some(([index]) => index !== "1" && index !== "2"))
    book.notes.leftOut("Design properties other than fy and fu", row.name);
  return { fy, fu };
}

export const readMaterials = (book: Book) =>
  book.named("StructuralMaterial", (row, name): FileMaterial => {
    const isSteel = row.word("Type", TYPES) === "Steel";
    const grade = isSteel ? gradeIn(row.text("Quality") ?? name) : undefined;
    const [E, poisson, mass] = ["E modulus", "Poisson coefficient", "Unit mass"].map((column) => row.number(column));
    const given: Material = {
      E: row.positive("E modulus"),
      G: row.positive("G modulus") ?? (E && poisson ? E / (2 * (1 + poisson)) : undefined),
      unitWeight: mass && mass * GRAVITY,
      alpha: row.number("Thermal expansion"),
      ...(isSteel && strengthsIn(row, book)),
    };
    const steel = grade === undefined ? undefined : catalogueMaterial(grade);
    const isCatalogue =
      steel !== undefined &&
      (given.fy ?? given.fu) === undefined &&
      (["E", "G", "unitWeight", "alpha"] as const).every(
        (key) => given[key] === undefined || Math.abs(given[key] / (steel[key] ?? NaN) - 1) <= SAME_STEEL,
      );
    return { name, row, given, isSteel, grade, isCatalogue };
  });

/** A material of the model's own. Its grade fills what the file leaves out, for the `thickest` plate made of it. */
export function ownMaterial({ name, given, grade, isSteel }: FileMaterial, thickest: number, book: Book): Material {
  const stated = Object.entries(given).filter(([, value]) => value !== undefined);
  const material: Material = { ...(grade && catalogueMaterial(grade, thickest)), ...Object.fromEntries(stated) };
  if (!isSteel) book.notes.converted("Not steel, so their members carry load but cannot be checked", name);
  else if (material.fy === undefined)
    book.notes.converted("Steel of no known grade, which needs its fy before members can be checked", name);
  else if (given.fy === undefined) book.notes.converted("Strengths are those of the grade", `${name} as ${grade}`);
  return material;
}
