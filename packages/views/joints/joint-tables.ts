import type { ComponentResult, JointDesignResult, JointFitResult } from "@fixity/engine";
import { resultColumn, textColumns, type Table } from "../table";
import { capitalised } from "../wording";
import type { JointSource } from "./joint-facts";
import type { JointGauges } from "./units";

export const describeComponent = ({ name, mode }: ComponentResult) =>
  capitalised(name) + (mode && !name.includes("mode") ? `, mode ${mode}` : "");

export const rowTable = ({ bending, gauges: { size, force } }: JointSource): Table => ({
  title: "Rows",
  note: "At the resistance; down from the top of the beam.",
  columns: [
    resultColumn("Position", size.unit),
    resultColumn("Lever arm", size.unit),
    resultColumn("Force", force.unit),
    ...textColumns("Governing"),
  ],
  rows: bending.rows.map((row) => ({
    cells: [size.read(row.position), size.read(row.leverArm), force.read(row.force), row.governing],
  })),
});

export const weakestInShear = ({ shear }: JointDesignResult) =>
  shear?.components.toSorted((a, b) => a.resistance - b.resistance).at(0) ?? null;

export const fitTable = ({ points }: JointFitResult, { moment, rotation }: JointGauges): Table => ({
  title: "Points",
  note: "The error is the fitted moment less the test’s.",
  columns: [
    resultColumn("Rotation", rotation.unit),
    ...["Test", "Fitted", "Error"].map((title) => resultColumn(title, moment.unit)),
  ],
  rows: points.map((point) => ({
    cells: [
      rotation.read(point.rotation),
      ...[point.moment, point.fitted, point.fitted - point.moment].map(moment.read),
    ],
  })),
});
