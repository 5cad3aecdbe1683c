import type { ModalResult, SpectrumResult } from "@fixity/engine";
import { memberTarget, type PathGauges } from "../_advanced/path-tables";
import { resultColumn, roundedColumn, textColumns, type Column, type Table } from "../_tables/table";

const PEAKS = "Peaks, of either sign. They do not come at the same time.";

function modes(result: ModalResult | SpectrumResult, { force }: PathGauges): Table {
  const axes = (["x", "y", "z"] as const).filter((axis) => result.totalMass[axis] > 0);
  const shaken = result.type === "spectrum" ? result : undefined;
  return {
    title: "Modes",
    note: "The effective mass is a part of all that can move that way.",
    columns: [
      { title: "Mode", figures: 0 },
      roundedColumn("Period", "s"),
      ...axes.map((axis): Column => ({ title: `Mass ${axis}`, unit: "%", figures: 1 })),
      ...(shaken ? [{ title: "Sa/g", figures: 4 }, resultColumn("Base shear", force.unit)] : []),
    ],
    rows: result.modes.map(({ period, massShare }, index) => ({
      cells: [
        index + 1,
        period,
        ...axes.map((axis) => 100 * massShare[axis]),
        ...(shaken ? [shaken.accelerations[index], force.read(shaken.modalShears[index])] : []),
      ],
    })),
  };
}

function response(result: SpectrumResult, plane: boolean, { force, moment, movement }: PathGauges): Table[] {
  function table<Key extends string>(
    title: string,
    of: string,
    entries: [string, Record<Key, number>][],
    keys: Key[],
  ): Table {
    const gaugeOf = (key: string) => (/^u/.test(key) ? movement : /^[mMT]/.test(key) ? moment : force);
    return {
      ...{ title, note: PEAKS },
      columns: [...textColumns(of), ...keys.map((key) => resultColumn(key, gaugeOf(key).unit))],
      rows: entries.map(([id, values]) => ({
        cells: [id, ...keys.map((key) => gaugeOf(key).read(values[key]))],
        target: of === "Member" ? memberTarget(id) : { kind: "node", id },
      })),
    };
  }
  const peaks = Object.entries(result.members).map(([id, { max }]): [string, typeof max] => [id, max]);
  const forces = (["N", "Vy", "Vz", "T", "My", "Mz"] as const).filter((key) => peaks.some(([, max]) => max[key] > 0));
  return [
    table("Member forces", "Member", peaks, forces),
    table("Displacements", "Node", Object.entries(result.nodes), plane ? ["ux", "uz"] : ["ux", "uy", "uz"]),
    table(
      "Reactions",
      "Node",
      Object.entries(result.reactions),
      plane ? ["fx", "fz", "my"] : ["fx", "fy", "fz", "mx", "my", "mz"],
    ),
  ];
}

export const seismicTables = (result: ModalResult | SpectrumResult, plane: boolean, gauges: PathGauges): Table[] => [
  modes(result, gauges),
  ...(result.type === "spectrum" ? response(result, plane, gauges) : []),
];
