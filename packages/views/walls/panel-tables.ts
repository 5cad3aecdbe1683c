import type { AnalysisResult } from "@fixity/engine";
import { WALL_METHOD_NAMES, type Model } from "@fixity/model";
import { storedGauges } from "../gauges";
import { resultColumn, textColumns, type Table } from "../table";
import { pushoverGauges } from "./pushover-gauges";

/** The table of the frame's walls, if the result has any. */
export function panelTables(model: Model, result: AnalysisResult, shown = model.units): Table[] {
  if (!("wallPanels" in result) || !result.wallPanels) return [];
  const [{ force }, { stiffness }] = [storedGauges(model.units, shown), pushoverGauges(model.units)];
  const panels = Object.entries(result.wallPanels).sort(([, a], [, b]) => (b.utilisation ?? 0) - (a.utilisation ?? 0));
  const hasLoads = panels.some(([, { load }]) => load !== undefined);
  const table: Table = {
    title: "Walls",
    note: "The share is of all that walls and members carry across the wall’s foot, in its direction.",
    columns: [
      ...[
        ...textColumns("Panel", "Wall", "Method"),
        resultColumn("Stiffness", stiffness.unit),
        resultColumn("Shear", force.unit),
      ],
      hasLoads ? { title: "Under" } : { title: "Share", unit: "%", figures: 1 },
      { title: "Drift", unit: "%", figures: 2 },
      result.type === "collapse" ? resultColumn("Strength", force.unit) : resultColumn("Design strength", force.unit),
      { title: "Utilisation", figures: 2 },
    ],
    rows: panels.map(([id, own]) => {
      const strength = result.type === "collapse" ? own.strength : own.designStrength;
      return {
        cells: [
          ...[id, own.wall, WALL_METHOD_NAMES[own.method], stiffness.read(own.stiffness), force.read(own.shear)],
          ...[
            own.load ?? (own.share && 100 * own.share),
            100 * own.drift,
            strength && force.read(strength),
            own.utilisation,
          ],
        ],
        tone: (own.utilisation ?? 0) > 1 ? "danger" : undefined,
      };
    }),
  };
  return [table];
}
