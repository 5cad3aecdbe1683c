import type { BucklingResult, MemberBuckling } from "@fixity/engine";
import { formatList, type Model, type Units } from "@fixity/model";
import { modelGauges, storedGauges } from "../gauges";
import { formatFixed } from "../numbers";
import { resultColumn, textColumns, type Column, type Table } from "../table";

export const kColumn = (title: string): Column => ({ title, figures: 3 });
export const formatK = (K: number | null | undefined) => (K === null || K === undefined ? "–" : formatFixed(K, 3));
export const formatShare = (share: number) => `${formatFixed(share * 100, 1)} %`;

export function standing({ Ncr, governs }: Pick<MemberBuckling, "Ncr" | "governs">): string {
  if (Ncr === null) return "not in compression";
  return governs ? "governs" : "does not govern";
}

function members(model: Model, result: BucklingResult, units: Units): Table {
  const { length } = modelGauges(units);
  const { force } = storedGauges(model.units, units);
  const entries = Object.entries(result.members);
  const hasKz = entries.some(([, { Kz }]) => Kz !== undefined);
  return {
    title: "Buckling lengths",
    note: "From mode 1. K means little for a member that does not govern.",
    columns: [
      ...textColumns("Member"),
      resultColumn("Length", length.unit),
      ...(hasKz ? [kColumn("K (y)"), kColumn("Kz"), ...textColumns("Bends about")] : [kColumn("K")]),
      resultColumn("Ncr", force.unit),
      { title: "Share of mode", unit: "%", figures: 1 },
      ...textColumns("Standing"),
    ],
    rows: entries
      .toSorted(([, a], [, b]) => Number(b.governs) - Number(a.governs) || b.share - a.share)
      .map(([id, member]) => ({
        target: { kind: "member", id },
        tone: member.governs ? undefined : "muted",
        cells: [
          id,
          length.read(model.members.get(id)?.length ?? 0),
          ...(hasKz ? [member.K, member.Kz ?? null, member.axis] : [member.K]),
          member.Ncr && force.read(member.Ncr),
          member.share * 100,
          standing(member),
        ],
      })),
  };
}

function modes(result: BucklingResult): Table {
  return {
    title: "Modes",
    note: `The frame buckles at ${result.load} times the factor.`,
    columns: [
      ...textColumns("Mode"),
      resultColumn("Load factor"),
      ...textColumns("Greatest shares of the strain energy"),
    ],
    rows: result.modes.map(({ factor, members: shapes }, index) => {
      const leading = Object.entries(shapes)
        .toSorted(([, a], [, b]) => b.share - a.share)
        .slice(0, 3);
      return {
        cells: [index + 1, factor, formatList(leading.map(([id, { share }]) => `${id} ${formatShare(share)}`))],
      };
    }),
  };
}

export const bucklingTables = (model: Model, result: BucklingResult, units = model.units) => [
  members(model, result, units),
  modes(result),
];
