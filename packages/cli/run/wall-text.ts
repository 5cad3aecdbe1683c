import type { ScrewStrengths, WallResult } from "@fixity/engine";
import { DIMENSIONS, formatNumber, unitLabel } from "@fixity/model";
import type { Units } from "@fixity/model";
import { textTable, threeDecimals } from "./text-table";
import { pushoverLines } from "./wall-pushover-text";

const shearOf = (strengths: ScrewStrengths) => ("shear" in strengths ? strengths.shear : null);

function factLines({ deflection, shearAnchors, trackAnchorage }: WallResult, units: Units): string[] {
  const length = (value: number) => formatNumber(value, 3);
  const facts = [
    deflection &&
      `Deflection under ${formatNumber(deflection.force)} ${units.force}: ${length(deflection.total)} ${units.length} ` +
        `(chords ${length(deflection.chords)}, sheathing ${length(deflection.sheathing)}, ` +
        `screws ${length(deflection.screws)}, anchorage ${length(deflection.anchorage)}).`,
    shearAnchors && `Shear anchors needed: ${shearAnchors}.`,
    trackAnchorage &&
      `Anchor each full-height segment's track for ${formatNumber(trackAnchorage)} ${unitLabel(DIMENSIONS.lineLoad, units)}, in shear and in uplift.`,
  ].filter((fact) => typeof fact === "string");
  return facts.length ? ["", ...facts] : [];
}

export function wallLines(result: WallResult, units: Units): string[] {
  const { methods, checks, screws } = result;
  const force = (name: string) => `${name} [${units.force}]`;
  return [
    ...pushoverLines(result, units),
    ...textTable(
      [
        ...["Method", force("strength"), force("design")],
        ...[`stiffness [${unitLabel(DIMENSIONS.stiffness, units)}]`, `at strength [${units.length}]`, "governed by"],
      ],
      methods.flatMap((row) =>
        row.status === "ok"
          ? [[row.method, row.strength, row.designStrength, row.stiffness, row.displacement, row.governs]]
          : [],
      ),
    ),
    ...textTable(
      ["Not used", "why"],
      methods.flatMap((row) => (row.status === "ok" ? [] : [[row.method, row.reason]])),
    ),
    ...textTable(
      [
        result.shear === null ? "At the design strength" : "Check",
        force("demand"),
        force("capacity"),
        "utilisation",
        "",
      ],
      checks.map(({ name, demand, capacity, utilisation, note }) => [
        name,
        demand,
        capacity,
        threeDecimals(utilisation),
        note ?? "",
      ]),
    ),
    ...factLines(result, units),
    ...textTable(
      ["One screw in shear", force("AISI S100"), force("EN 1993-1-3"), force("tested")],
      screws.map(({ name, AISI, EN, tested }) => [name, shearOf(AISI), shearOf(EN), tested]),
    ),
    "",
    "--json and --out give each method's working.",
  ];
}
