import { stabilityText } from "@fixity/engine";
import type { ChecksResult } from "@fixity/engine";
import type { Units } from "@fixity/model";
import { textTable, threeDecimals } from "./text-table";

function strengthLines({ members, joints }: ChecksResult, { length }: Units): string[] {
  const rows = [
    ...Object.entries(members).map(([id, own]) => ({
      ...own,
      name: id,
      more: [own.sectionClass, own.lengths.y.length, own.lengths.z.length],
    })),
    ...joints.map(({ place, ...own }) => ({
      ...own,
      name: `${own.joint}, ${"node" in place ? place.node : `${place.member} ${place.end}`}`,
      more: [null, null, null],
    })),
  ];
  return textTable(
    ["Member or joint", "utilisation", "governed by", "under", "class", `Ly [${length}]`, `Lz [${length}]`, ""],
    rows
      .sort((a, b) => (b.utilisation ?? 1) - (a.utilisation ?? 1))
      .map(({ name, utilisation, governing, load, more, outcome }) => [
        name,
        threeDecimals(utilisation),
        governing,
        load,
        ...more,
        outcome,
      ]),
  );
}

const limitLines = ({ limits }: ChecksResult, { length }: Units) =>
  textTable(
    ["Member", "limit on", `value [${length}]`, `limit [${length}]`, "utilisation", "under", ""],
    limits
      .toSorted((a, b) => b.utilisation - a.utilisation)
      .map((own) => [
        own.member,
        own.kind,
        own.value,
        own.limit,
        threeDecimals(own.utilisation),
        own.load,
        own.outcome,
      ]),
  );

export const checksLines = (result: ChecksResult, units: Units): string[] => [
  ...strengthLines(result, units),
  ...limitLines(result, units),
  "",
  stabilityText(result.stability),
];
