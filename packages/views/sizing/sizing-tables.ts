import type { SizedDesign, SizingResult } from "@fixity/engine";
import { inputColumn, textColumns, type Column, type Table } from "../table";
import { DESIGN_NAMES, PRICE_ITEMS, PRICE_WORDS, sized } from "./design-words";

export function sizingTables(result: SizingResult, chosen: SizedDesign | undefined): Table[] {
  const designs = result.designs.flatMap((design) => sized(design) ?? []);
  const names = designs.map(({ name }) => DESIGN_NAMES[name]);
  const money = (title: string): Column => ({ title, unit: result.currency ?? undefined, figures: 0 });
  const utilisation: Column = { title: "Utilisation", figures: 2 };
  const about = chosen && DESIGN_NAMES[chosen.name];
  return [
    {
      title: "Sections",
      note: about && `The utilisation is that of the design “${about}”.`,
      columns: [...textColumns("Group", ...names), ...(chosen ? [utilisation, ...textColumns("Governed by")] : [])],
      rows: designs[0].groups.map(({ group }, place) => ({
        cells: [
          group,
          ...designs.map(({ groups }) => groups[place].section),
          ...(chosen ? [chosen.groups[place].utilisation, chosen.groups[place].governing] : []),
        ],
      })),
    },
    {
      title: "Joints",
      note: "A joint that can turn at its resistance passes at 1.00.",
      columns: [
        ...textColumns("Design", "Joint", "Made of"),
        { title: "Number", figures: 0 },
        money("Cost"),
        utilisation,
      ],
      rows: designs.flatMap(({ name, joints }) =>
        joints.map((own) => ({
          cells: [DESIGN_NAMES[name], own.joint, own.description, own.count, own.cost, own.utilisation],
        })),
      ),
    },
    {
      title: "Costs",
      columns: [...textColumns("Item"), inputColumn("Price"), ...textColumns("Per"), ...names.map(money)],
      rows: [
        ...PRICE_ITEMS.map((item) => ({
          cells: [
            PRICE_WORDS[item].name,
            result.prices[item],
            PRICE_WORDS[item].per + (result.illustrative.includes(item) ? ", illustrative" : ""),
            ...designs.map(({ cost }) => cost[item]),
          ],
        })),
        { cells: ["Total", null, "", ...designs.map(({ cost }) => cost.total)] },
      ],
    },
  ];
}
