/** The steel in the members, by section and by grade. */
import { fullLength, type Member, type Model } from "@fixity/model";
import { isImperial, modelGauges } from "@/packages/views/gauges";
import { roundedColumn, textColumns, type Column, type Table } from "@/packages/views/table";

const [GRAVITY, STEEL_DENSITY, POUND, FOOT] = [9.81, 7850, 0.45359237, 0.3048];
const NATURAL = new Intl.Collator("en", { numeric: true });

/** In kg/m; not a number for a section with no area, which makes every sum that holds it unknown too. */
const massPerLength = ({ section, material }: Member) =>
  (section.A ?? NaN) * (material.unitWeight ? material.unitWeight / GRAVITY : STEEL_DENSITY);

function grouped(members: Member[], namesOf: (member: Member) => string[]): [string[], Member[]][] {
  const groups = new Map<string, [string[], Member[]]>();
  for (const member of members) {
    const key = JSON.stringify(namesOf(member));
    if (!groups.has(key)) groups.set(key, [namesOf(member), []]);
    groups.get(key)?.[1].push(member);
  }
  return [...groups].sort(([a], [b]) => NATURAL.compare(a, b)).map(([, group]) => group);
}

export function materialTables(model: Model): Record<"bySection" | "byGrade", Table> {
  const members = [...model.members.values()];
  const imperial = isImperial(model.units);
  const { length } = modelGauges({ ...model.units, length: imperial ? "ft" : "m" });
  const [mass, kilograms, metres] = imperial ? ["lb", POUND, FOOT] : ["kg", 1, 1];
  const known = (value: number) => (Number.isNaN(value) ? null : value);
  const totals = (own: Member[]) => [
    own.length,
    length.read(own.reduce((sum, member) => sum + fullLength(member), 0)),
    known(own.reduce((sum, member) => sum + fullLength(member) * massPerLength(member), 0) / kilograms),
  ];
  const columns: Column[] = [
    { title: "Members", figures: 0 },
    { title: "Length", unit: length.unit, figures: 2 },
    { title: "Mass", unit: mass, figures: 1 },
  ];
  const total = (...blanks: string[]) => (members.length ? [{ cells: ["Total", ...blanks, ...totals(members)] }] : []);
  const sections = grouped(members, ({ sectionName, materialName }) => [sectionName, materialName]);
  return {
    bySection: {
      title: "Materials by section",
      note: "Lengths include rigid ends. A mass is from the material’s unit weight, or else 7850 kg/m³. Plates, bolts, welds, walls and waste are left out.",
      columns: [
        ...textColumns("Section", "Grade"),
        roundedColumn("Mass per length", `${mass}/${length.unit}`),
        ...columns,
      ],
      rows: [
        ...sections.map(([names, own]) => ({
          cells: [...names, known((massPerLength(own[0]) * metres) / kilograms), ...totals(own)],
        })),
        ...total("", ""),
      ],
    },
    byGrade: {
      title: "Materials by grade",
      columns: [...textColumns("Grade"), ...columns],
      rows: [
        ...grouped(members, ({ materialName }) => [materialName]).map(([names, own]) => ({
          cells: [...names, ...totals(own)],
        })),
        ...total(),
      ],
    },
  };
}
