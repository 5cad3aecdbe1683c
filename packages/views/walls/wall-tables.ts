import type { ScrewStrengths, WallResult } from "@fixity/engine";
import type { Gauge } from "../gauges";
import type { JointGauges } from "../joints/units";
import { roundedColumn, textColumns, type Table } from "../table";

const inUnit = ({ read }: Gauge, value: number | null) => (value === null ? null : read(value));

function checkTable(result: WallResult, { force, lineLoad }: JointGauges): Table {
  const { checks, shear, shearAnchors, trackAnchorage, action } = result;
  const extras = [
    shearAnchors !== null && ["Shear anchors", `${shearAnchors} are needed in the bottom track.`],
    trackAnchorage !== null && [
      "Track anchorage",
      `${lineLoad.text(trackAnchorage)} in shear, and in uplift, along each full-height segment.`,
    ],
  ].filter((extra) => extra !== false);
  const under = shear === null ? "At the wall's design strength" : `Under ${force.text(shear)}`;
  return {
    title: "Checks",
    note: `${under}${action === "earthquake" ? "; chords and anchors with overstrength" : ""}.`,
    columns: [
      ...textColumns("Part"),
      ...[roundedColumn("Demand", force.unit), roundedColumn("Capacity", force.unit)],
      { title: "Utilisation", figures: 2 },
      ...textColumns("Note"),
    ],
    rows: [
      ...checks.map(({ name, demand, capacity, utilisation, note }) => {
        const fails = (utilisation ?? 0) > 1;
        const remark = [fails && "Fails.", utilisation === null && "Not checked.", note].filter(Boolean).join(" ");
        return {
          cells: [name, force.read(demand), inUnit(force, capacity), utilisation, remark],
          tone: fails ? ("danger" as const) : undefined,
        };
      }),
      ...extras.map(([name, note]) => ({ cells: [name, null, null, null, note] })),
    ],
  };
}

const TERMS = {
  chords: "Strain of the chords",
  sheathing: "Shear of the sheathing",
  screws: "Slip of the screws",
  anchorage: "Lift of the hold-down",
  total: "In all",
};

const deflectionTable = (deflection: NonNullable<WallResult["deflection"]>, { size, force }: JointGauges): Table => ({
  title: "Deflection",
  note: `Of the top, under ${force.text(deflection.force)}, by AISI's four terms.`,
  columns: [...textColumns("From"), { title: "Deflection", unit: size.unit, figures: "result" }],
  rows: Object.entries(TERMS).map(([key, name]) => ({
    cells: [name, size.read(deflection[key as keyof typeof TERMS])],
  })),
});

function screwTable({ screws }: WallResult, { force }: JointGauges): Table {
  const cellsOf = (strengths: ScrewStrengths) =>
    "reason" in strengths
      ? [null, null, null, strengths.reason]
      : [...[strengths.shear, strengths.pullOut, strengths.pullOver].map((value) => inUnit(force, value)), ""];
  return {
    title: "Screws",
    note: "One screw's nominal strengths, with no factor.",
    columns: [
      ...textColumns("Connection", "By"),
      ...["Shear", "Pull-out", "Pull-over"].map((title) => roundedColumn(title, force.unit)),
      ...textColumns("Note"),
    ],
    rows: screws.flatMap(({ name, tested, AISI, EN }) => [
      ...(tested === null ? [] : [{ cells: [name, "test", force.read(tested), null, null, ""] }]),
      { cells: [name, "AISI S100", ...cellsOf(AISI)] },
      { cells: [name, "EN 1993-1-3", ...cellsOf(EN)] },
    ]),
  };
}

export const wallTables = (result: WallResult, gauges: JointGauges): Table[] => [
  ...(result.checks.length ? [checkTable(result, gauges)] : []),
  ...(result.deflection ? [deflectionTable(result.deflection, gauges)] : []),
  screwTable(result, gauges),
];
