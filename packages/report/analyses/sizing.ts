import type { SizingResult } from "@fixity/engine";
import { DESIGN_NAMES, sized } from "@/packages/views/sizing/design-words";
import { sizingTables } from "@/packages/views/sizing/sizing-tables";
import { roundedColumn, textColumns, type Table } from "@/packages/views/table";
import { listing } from "../tables/listing";
import type { Account, Source } from "./account";

const designsTable = ({ designs, proposal, currency }: SizingResult): Table => ({
  title: "Designs",
  note: "A proposal has passed the model’s own checks and no other analysis. The rest of this report is of the model as given.",
  columns: [
    ...[
      ...textColumns("Design"),
      { title: "Mass", unit: "kg", figures: 0 },
      { title: "Cost", unit: currency ?? undefined, figures: 0 },
    ],
    ...[
      { title: "Utilisation", figures: 3 },
      { title: "Drift", unit: "%", figures: 2 },
    ],
    ...[roundedColumn("Period", "s"), roundedColumn("αcr"), ...textColumns("Outcome")],
  ],
  rows: designs.map((design) => {
    const own = sized(design);
    const figures = [
      own?.mass,
      own?.cost.total,
      own?.utilisation,
      own?.drift && 100 * own.drift.ratio,
      own?.period,
      own?.alphaCr?.factor,
    ];
    const outcome = [
      design.passes ? (design.name === proposal ? "Passes, and is proposed." : "Passes.") : "Does not pass.",
      design.obstacle?.message,
      own?.unpricedJoints && `The cost leaves out ${own.unpricedJoints} joints.`,
    ];
    return {
      cells: [DESIGN_NAMES[design.name], ...figures.map((value) => value ?? null), outcome.filter(Boolean).join(" ")],
      tone: design.passes ? undefined : "danger",
    };
  }),
});

export function sizingAccount({ result }: Source<SizingResult>): Account {
  const designs = result.designs.flatMap((design) => sized(design) ?? []);
  const proposed = designs.find(({ name }) => name === result.proposal);
  const doubts: Table = {
    title: "Warnings of the proposal",
    columns: textColumns("Warning"),
    rows: (proposed?.warnings ?? []).map(({ message }) => ({ cells: [message] })),
  };
  return {
    listings: [designsTable(result), ...sizingTables(result, proposed), doubts].map((table) => listing(table, "whole")),
  };
}
