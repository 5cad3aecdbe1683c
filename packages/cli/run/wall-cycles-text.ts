import type { BilinearCurve, WallCyclesResult } from "@fixity/engine";
import { DIMENSIONS, formatNumber, unitLabel } from "@fixity/model";
import type { Units } from "@fixity/model";
import { textTable } from "./text-table";

export function cyclesLines({ directions, pivot, cycles, test }: WallCyclesResult, units: Units): string[] {
  const { length, force } = units;
  const [perLength, energy] = [unitLabel(DIMENSIONS.stiffness, units), unitLabel(DIMENSIONS.moment, units)];
  const ways = directions.map((own) => ({ ...own, way: directions.length > 1 ? `, ${own.direction}` : "" }));
  const row = (name: string, own: BilinearCurve | null) =>
    own ? [[name, own.stiffness, own.yieldForce, own.yieldDisplacement, own.ultimateDisplacement, own.ductility]] : [];
  const shown = test?.cycles ?? cycles;
  const reach = (index: number) => Math.max(...shown[index].tips.map(([at]) => Math.abs(at)));
  let furthest = 0;
  const leading = [...shown.keys()].filter((index) => {
    const leads = reach(index) > 1.05 * furthest;
    if (leads) furthest = reach(index);
    return leads || index === shown.length - 1;
  });
  const fit =
    pivot.misfit === null ? "" : `; they miss the test by ${formatNumber(100 * pivot.misfit, 2)} % of its peak`;
  return [
    ...textTable(
      ["Curve", `K [${perLength}]`, `yield [${force}]`, `at [${length}]`, `ends at [${length}]`, "ductility"],
      ways.flatMap(({ way, eeep, fulopDubinaI, fulopDubinaII }) => [
        ...row(`EEEP${way}`, eeep),
        ...row(`Fülöp-Dubina I${way}`, fulopDubinaI),
        ...row(`Fülöp-Dubina II${way}`, fulopDubinaII),
      ]),
    ),
    ...textTable(
      ["Point", `displacement [${length}]`, `force [${force}]`],
      ways.flatMap(({ way, peak, fourPoint, fulopDubinaII }) => [
        [`Peak${way}`, peak.displacement, peak.force],
        ...(fourPoint?.slice(1) ?? []).map((point, index) => [`Four-point backbone ${index + 1}${way}`, ...point]),
        ...(fulopDubinaII ? [[`Allowable by Fülöp-Dubina II${way}`, null, fulopDubinaII.allowable]] : []),
      ]),
    ),
    "",
    `Pivot rules: α = ${formatNumber(pivot.alpha, 3)} and β = ${formatNumber(pivot.beta, 3)}${pivot.fitted ? ", fitted" : ""}${fit}.`,
    ...textTable(
      [
        "Cycle",
        `reach [${length}]`,
        `force [${force}]`,
        `energy [${energy}]`,
        "so far",
        "damping",
        ...(test ? ["so far, by pivot"] : []),
      ],
      leading.map((index) => {
        const { tips, energy: own, cumulativeEnergy, damping } = shown[index];
        return [
          index + 1,
          reach(index),
          tips[0][1],
          own,
          cumulativeEnergy,
          damping,
          ...(test ? [cycles[index].cumulativeEnergy] : []),
        ];
      }),
    ),
  ];
}
