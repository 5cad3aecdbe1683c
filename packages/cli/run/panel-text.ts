import type { WithPanels } from "@fixity/engine";
import { DIMENSIONS, unitLabel } from "@fixity/model";
import type { Units } from "@fixity/model";
import { textTable, threeDecimals } from "./text-table";

const percent = (part: number | null) => threeDecimals(part && 100 * part);

export function panelLines({ wallPanels = {} }: WithPanels, units: Units): string[] {
  const panels = Object.entries(wallPanels).sort(([, a], [, b]) => (b.utilisation ?? 0) - (a.utilisation ?? 0));
  const hasLoads = panels.some(([, { load }]) => load !== undefined);
  return textTable(
    [
      ...["Wall panel", "method", `K [${unitLabel(DIMENSIONS.stiffness, units)}]`, `shear [${units.force}]`],
      ...["of storey [%]", "drift [%]", `design [${units.force}]`, "utilisation", ...(hasLoads ? ["under"] : [])],
    ],
    panels.map(([id, { method, stiffness, shear, share, drift, designStrength, utilisation, load }]) => [
      ...[id, method, stiffness, shear, percent(share), percent(drift), designStrength, threeDecimals(utilisation)],
      ...(hasLoads ? [load] : []),
    ]),
  );
}
