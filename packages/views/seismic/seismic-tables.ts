import type { ModalResult, SpectrumResult } from "@fixity/engine";
import { memberTarget, type PathGauges } from "../path/path-tables";
import { resultColumn, roundedColumn, textColumns, type Column, type Table } from "../table";

const PEAKS = "Peaks, of either sign. They do not come at the same time.";

function modes(result: ModalResult | SpectrumResult, { force }: PathGauges): Table {
  const axes = (["x", "y", "z"] as const).filter((axis) => result.totalMass[axis] > 0);
  const shaken = result.type === "spectrum" ? result : undefined;
  const sumUpTo = (last: number, axis: (typeof axes)[number]) =>
    result.modes.slice(0, last + 1).reduce((sum, { massShare }) => sum + massShare[axis], 0);
  return {
    title: "Modes",
    note: "The effective mass is a part of all that can move that way. A sum runs from the first mode.",
    columns: [
      { title: "Mode", figures: 0 },
      roundedColumn("Period", "s"),
      ...["Mass", "Sum"].flatMap((name) =>
        axes.map((axis): Column => ({ title: `${name} ${axis}`, unit: "%", figures: 1 })),
      ),
      ...(shaken ? [{ title: "Sa/g", figures: 4 }, resultColumn(`Base shear ${shaken.direction}`, force.unit)] : []),
    ],
    rows: result.modes.map(({ period, massShare }, index) => ({
      cells: [
        index + 1,
        period,
        ...axes.map((axis) => 100 * massShare[axis]),
        ...axes.map((axis) => 100 * sumUpTo(index, axis)),
        ...(shaken ? [shaken.accelerations[index], force.read(shaken.modalShears[index])] : []),
      ],
    })),
  };
}

const P_DELTA = {
  negligible: false,
  amplify: "needs amplifying for P-Δ",
  "second-order": "needs a second-order analysis",
  "not-allowed": "θ is too high",
};

function storeys(result: SpectrumResult, { length, force, movement }: PathGauges): Table {
  const hasBoth = result.excitations.length > 1;
  const isAmplified = result.excitations.some(({ amplification }) => amplification > 1);
  const words = isAmplified ? { ...P_DELTA, amplify: "amplified for P-Δ" } : P_DELTA;
  return {
    title: "Storeys",
    note: "The drift is that of the column that leans the most; the real one has the behaviour factor in it.",
    columns: [
      ...textColumns(hasBoth ? "Storey, along" : "Storey"),
      ...[roundedColumn("Top", length.unit), resultColumn("Shear", force.unit)],
      ...[resultColumn("Drift", movement.unit), resultColumn("Real drift", movement.unit)],
      ...[
        { title: "Of height", unit: "%", figures: 2 },
        { title: "θ", figures: 3 },
      ],
      ...textColumns("Verdict"),
    ],
    rows: result.storeys.map(
      ({ storey, direction, top, shear, drift, realDrift, driftRatio, theta, pDelta, ...rest }) => {
        const isOver = (rest.utilisation ?? 0) > 1;
        const remarks = [isOver && "drift over the limit", words[pDelta]].filter(Boolean).join("; ");
        return {
          cells: [
            ...[hasBoth ? `${storey}, ${direction}` : String(storey), length.read(top), force.read(shear)],
            ...[movement.read(drift), movement.read(realDrift), 100 * driftRatio, theta],
            remarks || (rest.utilisation === null ? "P-Δ is negligible" : "passes"),
          ],
          target: memberTarget(rest.column),
          tone: isOver || pDelta === "not-allowed" ? "danger" : undefined,
        };
      },
    ),
  };
}

type Values = Record<string, number>;

function response(result: SpectrumResult, plane: boolean, { force, moment, movement }: PathGauges): Table[] {
  const gaugeOf = (key: string) => (/^u/.test(key) ? movement : /^[mMT]/.test(key) ? moment : force);
  /** Each place has one set of values, or one for each of `sides`. */
  const table = (
    title: string,
    note: string,
    of: string,
    keys: string[],
    places: [string, Values[]][],
    sides = [""],
  ): Table => {
    const used = keys.filter((key) => places.some(([, sets]) => sets.some((values) => values[key] !== 0)));
    return {
      ...{ title, note },
      columns: [
        ...textColumns(of),
        ...used.flatMap((key) => sides.map((side) => resultColumn(key + side, gaugeOf(key).unit))),
      ],
      rows: places.map(([id, sets]) => ({
        cells: [id, ...used.flatMap((key) => sets.map((values) => gaugeOf(key).read(values[key])))],
        target: of === "Member" ? memberTarget(id) : { kind: "node", id },
      })),
    };
  };
  const each = <Own>(all: Record<string, Own>, setsOf: (own: Own) => Values[]) =>
    Object.entries(all).map(([id, own]): [string, Values[]] => [id, setsOf(own)]);
  const forces = ["N", "Vy", "Vz", "T", "My", "Mz"];
  const moves = plane ? ["ux", "uz"] : ["ux", "uy", "uz"];
  const actions = ["fx", "fy", "fz", "mx", "my", "mz"];
  const alone = [
    table(
      "Forces",
      PEAKS,
      "Member",
      forces,
      each(result.members, ({ max }) => [max]),
    ),
    table(
      "Displacements",
      `${PEAKS} No behaviour factor is in them.`,
      "Node",
      moves,
      each(result.nodes, (own) => [own]),
    ),
    table(
      "Reactions",
      PEAKS,
      "Node",
      actions,
      each(result.reactions, (own) => [own]),
    ),
  ];
  if (!result.withGravity) return alone;
  const { load, members, reactions } = result.withGravity;
  const note = `${load} plus and minus the earthquake. These extremes do not come at the same time.`;
  const both = ({ min, max }: Record<"min" | "max", Values>) => [min, max];
  return [
    table(`${load} ± E`, note, "Member", ["N", "Vz", "My", "Mz"], each(members, both), [" min", " max"]),
    table("Reactions ± E", note, "Node", actions, each(reactions, both), [" min", " max"]),
    ...alone.map((own) => ({ ...own, title: `E: ${own.title.toLowerCase()}` })),
  ];
}

export function seismicTables(result: ModalResult | SpectrumResult, plane: boolean, gauges: PathGauges): Table[] {
  if (result.type === "modal") return [modes(result, gauges)];
  const byStorey = result.storeys.length ? [storeys(result, gauges)] : [];
  return [...byStorey, modes(result, gauges), ...response(result, plane, gauges)];
}
