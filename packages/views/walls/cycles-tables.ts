import type { BilinearCurve, WallCyclesResult } from "@fixity/engine";
import { resultColumn, textColumns, type Table } from "../table";
import type { PushoverGauges } from "./pushover-gauges";

export function cyclesTables({ directions, cycles, test }: WallCyclesResult, gauges: PushoverGauges): Table[] {
  const { length, force, stiffness, energy } = gauges;
  const ways = directions.map((own) => ({ ...own, way: directions.length > 1 ? `, ${own.direction}` : "" }));
  const row = (name: string, own: (BilinearCurve & { allowable?: number }) | null) =>
    own
      ? {
          cells: [
            ...[name, stiffness.read(own.stiffness), force.read(own.yieldForce), length.read(own.yieldDisplacement)],
            ...[length.read(own.ultimateDisplacement), own.ductility],
            own.allowable === undefined ? null : force.read(own.allowable),
          ],
        }
      : [];
  return [
    {
      title: "Idealised curves",
      note: directions[0].fulopDubinaII ? undefined : "Fülöp-Dubina II needs the wall’s height.",
      columns: [
        ...[...textColumns("Curve"), resultColumn("Stiffness", stiffness.unit), resultColumn("Yield", force.unit)],
        ...[resultColumn("At", length.unit), resultColumn("Ends at", length.unit), { title: "Ductility", figures: 2 }],
        resultColumn("Allowable", force.unit),
      ],
      rows: ways.flatMap(({ way, eeep, fulopDubinaI, fulopDubinaII }) =>
        [
          row(`EEEP${way}`, eeep),
          row(`Fülöp-Dubina I${way}`, fulopDubinaI),
          row(`Fülöp-Dubina II${way}`, fulopDubinaII),
        ].flat(),
      ),
    },
    {
      title: "Four-point backbone",
      note: "From the peak alone, by ratios from tests on wood panels unless others are given.",
      columns: [...textColumns("Point"), resultColumn("Displacement", length.unit), resultColumn("Force", force.unit)],
      rows: ways.flatMap(({ way, fourPoint }) =>
        gauges.points(fourPoint?.slice(1) ?? []).map((point, index) => ({ cells: [`${index + 1}${way}`, ...point] })),
      ),
    },
    {
      title: "Cycles",
      note: test ? "As measured." : "By the pivot rules, under the CUREE protocol.",
      columns: [
        { title: "Cycle", figures: 0 },
        ...["+", "−"].flatMap((sign) => [
          resultColumn(`Reach ${sign}`, length.unit),
          resultColumn(`Force ${sign}`, force.unit),
        ]),
        ...[
          resultColumn("Energy", energy.unit),
          resultColumn("So far", energy.unit),
          { title: "Damping", unit: "%", figures: 1 },
        ],
        ...(test ? [resultColumn("Energy by pivot", energy.unit)] : []),
      ],
      rows: (test?.cycles ?? cycles).map((own, index) => ({
        cells: [
          ...[index + 1, ...gauges.points(own.tips).flat(), energy.read(own.energy), energy.read(own.cumulativeEnergy)],
          ...[100 * own.damping, ...(test ? [energy.read(cycles[index].energy)] : [])],
        ],
      })),
    },
  ];
}
