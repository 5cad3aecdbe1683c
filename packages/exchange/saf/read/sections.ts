/** A section may be given twice over: by a name or a shape, and by numbers. The source's forces follow its numbers. */
import { checkModel, integrate, outline, sectionOf, type Section, type SectionPoint, type Shape } from "@fixity/model";
import { drawingOf, type Drawing } from "../drawing";
import type { Book } from "./book";
import type { FileMaterial } from "./materials";
import { profileNamed } from "../profiles";
import type { Row } from "./row";
import { ellipse, figureOf, readParametric, type Figure } from "./shapes";

const TYPES = ["Manufactured", "Parametric", "General", "Compound", "Numerical"] as const;
/** Angles, Z and sigma sections: their drawings' axes are not principal. */
const ASKEW_FORMS = [4, 10, 11, 12, 16, 17, 20, 21, 22, 23];
/** Tables round their figures; and formulas for It differ far more than that. */
const AGREES = { bending: 1.02, torsion: 1.5 };

export interface FileSection {
  name: string;
  row: Row;
  material: FileMaterial;
  /** A name in our catalogue, a shape, or properties. */
  meaning: string | Shape | Section;
  drawing?: Drawing;
  /** Said only if a member uses it. */
  remarks: { kind: "converted" | "approximated"; what: string; name: string }[];
}

interface Described {
  form?: Shape | Figure;
  catalogue?: string;
  isColdFormed?: boolean;
  isMixed?: boolean;
}

type Contours = { loops: SectionPoint[][]; materials: Set<string> };

const readContours = (book: Book) =>
  book.named("CompositeShapeDef", (row): Contours => {
    const { up, right } = book.settings.stance;
    const drawn = ([y, z]: SectionPoint): SectionPoint => [y * right[1] + z * right[2], y * up[1] + z * up[2]];
    const loops = row.numbered("Polygon contour").map((count) => row.pairs(`Polygon contour ${count}`).map(drawn));
    if (!(Math.abs(integrate(loops).A) > 0)) row.refuse(undefined, "its polygons enclose no area");
    const materials = row.numbered("Material name").map((count) => row.needText(`Material name ${count}`));
    return { loops, materials: new Set(materials) };
  });

function describe(row: Row, book: Book, contours: ReadonlyMap<string, Contours>): Described {
  const type = row.word("Cross-section type", TYPES);
  if (type === "Parametric") return { form: readParametric(row) };
  const profile = row.text("Profile") ?? row.name;
  if (type === "Manufactured") {
    const named = profileNamed(profile, book.settings.system);
    if (named) return { ...named, form: named.shape };
    const [, bar] = (book.settings.system === "Metric" && /^(?:RD|ROUND) ?(\d+)$/i.exec(profile)) || [];
    if (bar) return { form: ellipse(Number(bar) / 1000, Number(bar) / 1000) };
  }
  const polygons = type === "Compound" ? undefined : contours.get(profile);
  return polygons ? { form: figureOf(polygons.loops), isMixed: polygons.materials.size > 1 } : {};
}

const isPossible = (shape: Shape) => checkModel({ units: { length: "m", force: "N" }, sections: { shape } }).ok;

const isNamedAskew = (row: Row) =>
  ASKEW_FORMS.includes(Number(row.text("Form code"))) ||
  /^(L |Z |angle|cold formed zee)/i.test(row.text("Shape") ?? "") ||
  /^(HF|CF)?[LZ][a-z]{0,2} ?\d/i.test(row.text("Profile") ?? "");

function agrees(stated: Section, own: Section, drawn: Section): boolean {
  const isNear = (a: number | undefined, b: number | undefined, by: number) =>
    a === undefined || b === undefined || (a <= by * b && b <= by * a);
  const bends = ({ Iy, Iz }: Section) => isNear(stated.Iy, Iy, AGREES.bending) && isNear(stated.Iz, Iz, AGREES.bending);
  return (
    isNear(stated.A, own.A, AGREES.bending) && isNear(stated.It, own.It, AGREES.torsion) && (bends(own) || bends(drawn))
  );
}

/** About the drawing's axes, whichever local axes those are. */
function statedIn(row: Row, isOnItsSide: boolean): Section {
  const [A, Iy, Iz, It] = ["A", "Iy", "Iz", "It"].map((column) => row.positive(column));
  const stated = isOnItsSide ? { A, Iy: Iz, Iz: Iy, It } : { A, Iy, Iz, It };
  return Object.fromEntries(Object.entries(stated).filter(([, value]) => value !== undefined));
}

function meaningOf(row: Row, book: Book, { form: given, catalogue, isColdFormed }: Described) {
  const remarks: FileSection["remarks"] = [];
  const remark = (kind: "converted" | "approximated", what: string, name = row.name) =>
    remarks.push({ kind, what, name });
  const isOnItsSide = book.settings.stance.up[2] === 0;
  const stated = statedIn(row, isOnItsSide);
  const form = given && "shape" in given && !isPossible(given) ? undefined : given;
  const drawing = form && ("shape" in form ? drawingOf(form) : form.drawing);
  const { A, Iy, Iz, It } = !form ? stated : "shape" in form ? sectionOf(form) : form.properties;
  const own = { A, Iy, Iz, It };

  if (form && "shape" in form) {
    const { yy, zz } = integrate(outline(form));
    const isAsNamed = [stated, statedIn(row, false)].some((each) => agrees(each, own, { Iy: zz, Iz: yy }));
    if (isAsNamed && !isColdFormed) {
      if (catalogue && catalogue !== row.name)
        remark("converted", "Taken from the catalogue", `${row.name} as ${catalogue}`);
      if (!catalogue && (form.shape === "RHS" || form.shape === "CHS"))
        remark("converted", "Tubes that the member checks will take as hot finished");
      return { meaning: catalogue ?? form, drawing, remarks };
    }
    if (!isAsNamed)
      remark(
        "converted",
        "The file's A, Iy, Iz or It do not fit the section's name or shape. Its numbers are used; give the right section",
      );
  }
  if (A === undefined) return undefined;

  remark("converted", "Sections that have properties but no shape here, and so are analysed but not checked");
  const isAskew = drawing ? drawing.turn !== 0 : isNamedAskew(row);
  // The file's Iy and Iz are not about the principal axes, so only a figure can give those.
  if (isAskew && form && !("shape" in form)) return withTorsion({ ...own, It: stated.It }, drawing);
  if (isAskew) remark("approximated", "Iy and Iz are taken as principal, although these sections' axes lie askew");
  else if (isOnItsSide && stated.Iy !== undefined)
    remark(
      "approximated",
      "Iy and Iz are taken about the file's local y and z, and not those of the section's drawing",
    );
  return withTorsion({ ...own, ...stated }, drawing && { ...drawing, turn: 0 });

  function withTorsion(properties: Section, drawn: Drawing | undefined) {
    const { A: area = NaN, Iy: strong = NaN, Iz: weak = NaN } = properties;
    if (properties.It !== undefined || !form) return { meaning: properties, drawing: drawn, remarks };
    remark("approximated", "The file gives no It, so it is estimated as for a solid bar, by A⁴ / 40 (Iy + Iz)");
    return { meaning: { ...properties, It: area ** 4 / (40 * (strong + weak)) }, drawing: drawn, remarks };
  }
}

/** Undefined for a section of which nothing can be worked out. */
export function readSections(book: Book, materials: ReadonlyMap<string, FileMaterial>) {
  const contours = readContours(book);
  return book.named("StructuralCrossSection", (row, name): FileSection | undefined => {
    const whole = row.needText("Material");
    const names = materials.has(whole) ? [whole] : row.list("Material");
    const [material] = names.map((each) => row.refer("Material", "material", materials, each));
    if (!material) row.refuse("Material", "is missing");
    const described = describe(row, book, contours);
    const found = meaningOf(row, book, described);
    if (described.isMixed || new Set(names).size > 1)
      found?.remarks.push({ kind: "approximated", what: "Sections of several materials are all of the first", name });
    return found && { name, row, material, ...found };
  });
}
