import type { SizedDesign, SizingResult } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import { textTable } from "./text-table";

const threeFigures = (value: number | null | undefined) => value && Number(formatNumber(value, 3));

export function sizingLines({ designs, proposal, currency }: SizingResult): string[] {
  const sized = designs.filter((design): design is SizedDesign => "cost" in design);
  const figures = textTable(
    ["Design", "weight [t]", currency ? `cost [${currency}]` : "cost", "drift [h/…]", "period [s]", "αcr", ""],
    sized.map(({ name, mass, cost, drift, period, alphaCr, passes, unpricedJoints }) => [
      name,
      ...[mass / 1000, cost.total, drift && drift.ratio > 1e-6 ? 1 / drift.ratio : null, period, alphaCr?.factor].map(
        threeFigures,
      ),
      [passes ? "passes" : "does not pass", name === proposal && "proposed", unpricedJoints && "joints not priced"]
        .filter(Boolean)
        .join(", "),
    ]),
  );
  const sections = textTable(
    ["Group", ...sized.map(({ name }) => name)],
    sized[0].groups.map(({ group }, place) => [group, ...sized.map(({ groups }) => groups[place].section)]),
  );
  const joints = textTable(
    ["Proposed joint", "made of", "number"],
    sized
      .flatMap((own) => (own.name === proposal ? own.joints : []))
      .map((own) => [own.joint, own.description, own.count]),
  );
  const obstacles = designs.flatMap(({ name, obstacle }) => (obstacle ? `${name}: ${obstacle.message}` : []));
  return [
    ...figures,
    ...(obstacles.length ? ["", ...obstacles] : []),
    ...sections,
    ...joints,
    ...(proposal === "given" ? [] : ["", "--proposal FILE writes the proposed model."]),
  ];
}
