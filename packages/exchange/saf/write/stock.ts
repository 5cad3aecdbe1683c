/** A SAF section holds its material, so there is one for each pair that the members use. */
import { tidy, valueAt } from "@fixity/editing";
import { GRAVITY } from "@fixity/frame";
import { integrate, lookUp, outline, type Member, type Model, type Shape } from "@fixity/model";
import { catalogueName } from "../profiles";
import { FreeNames } from "../names";
import { MEASURES, type System } from "../units";
import type { Values, Workbook } from "./workbook";

const FORM_CODES = { I: 1, RHS: 2, CHS: 3, angle: 4, channel: 5 };
const STEEL_MODULI = [180e9, 230e9];

function parametric(shape: Shape): [name: string, parameters: number[]] {
  switch (shape.shape) {
    case "I": {
      const { h, b, tf, tw, r } = shape;
      return r > 0 ? ["I rolled", [h, b, tf, tw, r]] : ["I Section", [h, b, b, tf, tf, tw]];
    }
    case "channel":
      return ["Channel", [shape.h, shape.b, shape.tf, shape.tw, shape.r]];
    case "CHS":
      return ["Pipe", [shape.d, shape.t]];
    default:
      return [shape.shape === "RHS" ? "Tube" : "Angle", [shape.h, shape.b, shape.t, shape.r, shape.r2]];
  }
}

function sectionValues({ section, sectionName }: Member, isOwn: boolean, { notes }: Workbook): Values {
  const { shape, A, Iy, Iz, It } = section;
  const drawn = shape?.shape === "angle" ? integrate(outline(shape)) : undefined;
  const described = (type: string, values: Values) => ({
    "Cross-section type": type,
    ...{ Shape: undefined, Parameters: undefined, Profile: undefined, "Form code": undefined, ...values },
    ...{ A, Iy: drawn?.zz ?? Iy, Iz: drawn?.yy ?? Iz, It },
  });
  if (!shape) {
    notes.converted("Sections with no shape hold only their properties, which some programs do not read", sectionName);
    return described("Manufactured", { Profile: sectionName, "Form code": 0 });
  }
  if (!isOwn) {
    const Profile = (catalogueName(sectionName) ?? sectionName).replace(" ", "");
    return described("Manufactured", { Profile, "Form code": FORM_CODES[shape.shape] });
  }
  if (shape.shape === "channel" && (shape.tapered || shape.r2 > 0))
    notes.approximated("SAF's channel has no sloping flanges or rounded toes", sectionName);
  const [Shape, Parameters] = parametric(shape);
  return described("Parametric", { Shape, Parameters });
}

function materialValues(
  { material, materialName }: Member,
  isOwn: boolean,
  system: System,
  { notes }: Workbook,
): Values {
  const { E, G, fy, fu, unitWeight, alpha } = material;
  const isSteel = E === undefined || (E > STEEL_MODULI[0] && E < STEEL_MODULI[1]);
  if (!isSteel && (fy ?? fu)) notes.leftOut("The strengths of materials whose E is not steel's", materialName);
  // A grade's strength follows the thickness, so it is left to the receiver.
  const strengths = (isOwn && isSteel ? [fy, fu] : []).flatMap((value, index) =>
    value === undefined ? [] : `${index + 1}|${tidy(value / MEASURES.stress[system][1])}`,
  );
  return {
    Type: isSteel ? "Steel" : "Other",
    Quality: materialName,
    "Unit mass": unitWeight && unitWeight / GRAVITY,
    "E modulus": E,
    "G modulus": G,
    "Poisson coefficient": E && G && tidy(E / (2 * G) - 1),
    "Thermal expansion": alpha,
    "Design properties": strengths.join("; ") || undefined,
  };
}

/** Gives each member's cross-section by its name in the workbook. */
export function writeStock(model: Model, book: Workbook, system: System): (member: Member) => string {
  const members = [...model.members.values()];
  const isOwn = (table: string, id: string) => valueAt(model.document, [table, id]) !== undefined;
  const byMaterial = new Map(members.map((member) => [member.materialName, member]));
  const materialNames = book.namesFor(byMaterial.keys());
  for (const [id, member] of byMaterial)
    book.add("StructuralMaterial", {
      Name: materialNames.get(id),
      ...materialValues(member, isOwn("materials", id), system, book),
    });

  const keyOf = ({ sectionName, materialName }: Member) => `${sectionName}\n${materialName}`;
  const sectionNames = book.namesFor(new Set(members.map(({ sectionName }) => sectionName)));
  const free = new FreeNames();
  const names = new Map<string, string>();
  for (const [key, member] of new Map(members.map((own) => [keyOf(own), own]))) {
    const { sectionName, materialName, section, material } = member;
    names.set(key, free.take(lookUp(sectionNames, sectionName)));
    book.add("StructuralCrossSection", {
      Name: names.get(key),
      Material: materialNames.get(materialName),
      ...sectionValues(member, isOwn("sections", sectionName), book),
    });
    if ([section.Iz, section.It, material.G].includes(undefined) && !member.tensionOnly)
      book.notes.converted("Iz, It or G is blank, and a program that works in space will ask for it", sectionName);
  }
  return (member) => lookUp(names, keyOf(member));
}
