/** The tables of the analyses that are about joints. */
import type { JointComparisonResult, JointDesignResult, JointFitResult, JointSuggestResult } from "@fixity/engine";
import { DIMENSIONS, formatNumber, unitLabel } from "@fixity/model";
import type { Units } from "@fixity/model";
import { textTable, threeDecimals } from "./text-table";
import type { Cell } from "./text-table";

const WEAKEST_SHOWN = 6;

const labels = (units: Units) => ({
  length: `[${units.length}]`,
  force: `[${units.force}]`,
  moment: `[${unitLabel(DIMENSIONS.moment, units)}]`,
  stiffness: `[${unitLabel(DIMENSIONS.rotationalStiffness, units)}]`,
  lineLoad: `[${unitLabel(DIMENSIONS.lineLoad, units)}]`,
});

export function jointLines(result: JointDesignResult, units: Units): string[] {
  const { length, force, moment, stiffness, lineLoad } = labels(units);
  const { sagging, rows, components, shear, hand, beamLine, freeRotation, compressionResistance, working } = result;
  const ways = result.stiffness > 0 ? Object.entries({ hogging: result, sagging }) : [];
  const figures: [string, number | undefined][] = [
    [`Shear resistance ${force}`, shear?.resistance],
    [`Compression resistance ${force}`, compressionResistance],
    ["Free rotation [rad]", freeRotation],
    [`By hand, as rigid${hand?.plateHolds ? "" : " (the plate is too thin for that)"} ${moment}`, hand?.resistance],
    [`Beam line: support moment ${moment}`, beamLine?.supportMoment],
    [`Beam line: span moment ${moment}`, beamLine?.spanMoment],
    [`Beam line: deflection ${length}`, beamLine?.deflection],
    [`Stiffness that balances the moments ${stiffness}`, beamLine?.balancingStiffness],
    [
      `Rigid-plastic load${beamLine?.plastic?.ductile ? "" : " (rotation not demonstrated)"} ${lineLoad}`,
      beamLine?.plastic?.q,
    ],
  ];
  return [
    ...textTable(
      ["", `stiffness ${stiffness}`, `resistance ${moment}`, "rotation capacity"],
      ways.map(([way, bent]) => [way, bent.stiffness, bent.resistance, bent.rotationCapacity?.note]),
    ),
    ...textTable(
      [`Row ${length}`, `lever arm ${length}`, `force ${force}`, "limited by"],
      rows.map((row) => [row.position, row.leverArm, row.force, row.governing]),
    ),
    ...textTable(
      ["Most used components", `resistance ${force}`, "utilisation"],
      components
        .toSorted((a, b) => b.utilisation - a.utilisation)
        .slice(0, WEAKEST_SHOWN)
        .map((part) => [part.name, part.resistance, threeDecimals(part.utilisation)]),
    ),
    ...textTable(
      ["", ""],
      figures.filter(([, value]) => value !== undefined),
    ).slice(1),
    ...(working.length ? ["", `The working has ${working.length} steps; --json and --out give it.`] : []),
  ];
}

export function suggestLines({ suggestions }: JointSuggestResult, units: Units): string[] {
  const { moment, stiffness } = labels(units);
  return [
    ...textTable(
      ["Joint", "cost [kg]", `stiffness ${stiffness}`, `resistance ${moment}`],
      suggestions.map((found) => [found.description, Math.round(found.cost), found.stiffness, found.resistance]),
    ),
    "",
    `Changes for the first: ${JSON.stringify(suggestions[0].changes)}`,
  ];
}

export function fitLines({ law, misfit, points }: JointFitResult, units: Units): string[] {
  const { moment } = labels(units);
  return [
    "",
    `Law: ${JSON.stringify(law)}`,
    `Error ${moment}: ${formatNumber(misfit.rms, 3)} root mean square, ${formatNumber(misfit.max, 3)} at most`,
    ...textTable(
      ["Rotation [rad]", `test ${moment}`, `law ${moment}`],
      points.map((point) => [point.rotation, point.moment, point.fitted]),
    ),
  ];
}

function shakenLines({ variants, earthquake: asked }: JointComparisonResult, units: Units): string[] {
  const { moment } = labels(units);
  const rows = variants.flatMap(({ name, joint = name, earthquake }): Cell[][] => {
    if (!earthquake) return [];
    if ("error" in earthquake) return [[joint, "", ...Array<null>(7).fill(null), earthquake.error.code]];
    return earthquake.along.map(({ direction, period, baseShear, driftRatios, theta }, index) => [
      ...[index ? "" : joint, direction, period, baseShear],
      ...[driftRatios.length ? threeDecimals(100 * Math.max(...driftRatios)) : null, threeDecimals(theta)],
      ...(index
        ? [null, null, null, ""]
        : [
            earthquake.moment,
            earthquake.saggingMoment,
            earthquake.jointMoment,
            earthquake.level === "danger" ? "fails" : "",
          ]),
    ]);
  });
  const title = asked?.gravity ? `${asked.gravity} ± ${asked.analysis}` : `± ${asked?.analysis}`;
  return textTable(
    [
      title,
      "along",
      "period [s]",
      `shear [${units.force}]`,
      "drift [%]",
      "θ",
      `moment ${moment}`,
      "sagging",
      "at joints",
      "",
    ],
    rows,
  );
}

export function comparisonLines(result: JointComparisonResult, units: Units): string[] {
  const { length, moment } = labels(units);
  const rows = result.variants.map(({ name, joint = name, buckling, static: solved }): Cell[] => [
    joint,
    "factor" in buckling ? buckling.factor : null,
    ...("error" in solved
      ? [null, null, null, null, null, solved.error.code]
      : [solved.sway, solved.deflection, solved.moment, solved.saggingMoment, solved.jointMoment, ""]),
  ]);
  const head = [
    "Joints",
    "αcr",
    `sway ${length}`,
    `deflection ${length}`,
    `moment ${moment}`,
    "sagging",
    "at joints",
    "",
  ];
  return [...textTable(head, rows), ...shakenLines(result, units)];
}
