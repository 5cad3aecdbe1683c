/** From components to the joint: row forces, moment resistance and initial stiffness. */
import type { Sheet } from "../working/sheet";
import { EN, weakest } from "./basis";
import type { Bending, Component } from "./design";
import type { Limit, Side } from "./side";

export interface TensionRow {
  depth: number;
  leverArm: number;
  /** False for a slab's bars. */
  isBolted: boolean;
}

/** `compression` limits the sum of all rows. `boltResistance` is that of one bolt. */
export function resistanceOf(
  parent: Sheet,
  side: Side,
  rows: TensionRow[],
  tension: Limit[],
  compression: Component[],
  boltResistance = Infinity,
): Pick<Bending, "resistance" | "rows" | "components" | "governing"> {
  const sheet = parent.section("Row forces", `${EN} 6.2.7.2`);
  const limits: Limit[] = [
    ...tension,
    ...compression.map((component) => ({ ...component, first: 0, last: rows.length - 1 })),
  ];
  const forces: number[] = [];
  const binding: Limit[] = [];
  const carried = ({ first, last }: Limit) => forces.slice(first, last + 1).reduce((sum, force) => sum + force, 0);

  const results = rows.map(({ depth, leverArm }, index) => {
    const number = index + 1;
    const left = limits
      .filter(({ first, last }) => first <= index && index <= last)
      .map((limit) => ({ limit, resistance: limit.resistance - carried(limit) }));
    const { limit, resistance } = weakest(left);
    const brittle = forces.findIndex(
      (force, above) =>
        rows[above].isBolted && force > 1.9 * boltResistance && (force * leverArm) / rows[above].leverArm < resistance,
    );
    const taken = forces
      .slice(limit.first)
      .map((_, offset) => ` - F${limit.first + offset + 1}`)
      .join("");
    sheet.given("length", { [`h${number}`]: leverArm });
    if (brittle >= 0)
      forces.push(sheet.find("force", `F${number} = F${brittle + 1}*h${number}/h${brittle + 1}`, `${EN} 6.2.7.2(9)`));
    else {
      sheet.state("force", "FRd", limit.resistance, limit.name);
      forces.push(sheet.find("force", `F${number} = ${taken ? `max(0, FRd${taken})` : "FRd"}`));
      binding.push(limit);
    }
    const governing = brittle >= 0 ? `in line with the bolts of row ${brittle + 1}` : limit.name;
    return { position: side.flip(depth), leverArm, force: forces[index], governing };
  });

  const resistance = sheet.find(
    "moment",
    `Mj_Rd = ${rows.map((_, index) => `F${index + 1}*h${index + 1}`).join(" + ")}`,
  );
  const asComponent = ({ name, mark, resistance: own, mode }: Limit): Component => ({
    name,
    mark,
    resistance: own,
    ...(mode && { mode }),
  });
  // Once the compression zone is full nothing else can add to the moment; until then the first row leads.
  const governing = binding.find((limit) => !tension.includes(limit) || limit.mark.part.endsWith("weld")) ?? binding[0];
  return {
    resistance,
    rows: results,
    components: limits.map((limit) => ({ ...asComponent(limit), force: carried(limit) })),
    governing: asComponent(governing),
  };
}

const inSeries = (springs: string[]) => springs.map((spring) => `1/${spring}`).join(" + ");

/** Each of the two functions finds its stiffness coefficients on the sheet that it is given, and returns their symbols. */
export function stiffnessOf(
  parent: Sheet,
  rows: TensionRow[],
  rowSprings: (sheet: Sheet, index: number) => string[],
  otherSprings: (sheet: Sheet) => string[],
): number {
  const sheet = parent.section("Stiffness", `${EN} table 6.11`);
  rows.forEach(({ leverArm }, index) => {
    const row = sheet.section(`row ${index + 1}`);
    const keff = row.find("length", `keff = 1/(${inSeries(rowSprings(row, index))})`, `${EN} 6.3.3.1`);
    sheet.given("length", { [`keff_${index + 1}`]: keff, [`h${index + 1}`]: leverArm });
  });
  const sum = (power: string) => rows.map((_, index) => `keff_${index + 1}*h${index + 1}${power}`).join(" + ");
  sheet.find("length", `z = (${sum("^2")})/(${sum("")})`, `${EN} 6.3.3.1`);
  sheet.find("length", `keq = (${sum("")})/z`, `${EN} 6.3.3.1`);
  return initialStiffness(sheet, [...otherSprings(sheet), "keq"]);
}

/** Needs `z`. */
export const initialStiffness = (sheet: Sheet, springs: string[]) =>
  sheet.find("rotationalStiffness", `Sj_ini = E*z^2/(${inSeries(springs)})`, `${EN} 6.3.1`);

/** k10, for bolts through plies that add up to `plies`. */
export function boltSpring(sheet: Sheet, plies: string, givenLength: number | undefined): string {
  if (givenLength === undefined) sheet.find("length", `Lb = ${plies} + 2*twasher + (hhead + hnut)/2`);
  else sheet.given("length", { Lb: givenLength });
  sheet.find("length", "k10 = 1.6*As/Lb");
  return "k10";
}
