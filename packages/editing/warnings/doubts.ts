import { formatList, type Model } from "@fixity/model";
import { clashesOf } from "./clashes";
import type { Doubt } from "./doubt";
import { magnitudeDoubts } from "./magnitudes";
import { standingDoubts } from "./standing";

/** Loads that were entered and then reach no result. */
function unusedLoads(model: Model): Doubt[] {
  const analysed = [...model.analyses.values()].flatMap((analysis) => [
    ...("load" in analysis && analysis.load !== undefined ? [analysis.load] : []),
    ...("loads" in analysis ? analysis.loads : []),
    ...("limits" in analysis ? (analysis.limits?.loads ?? []) : []),
    ...("mass" in analysis ? [analysis.mass] : []),
    ...("after" in analysis ? analysis.after : []),
  ]);
  const used = new Set([...analysed, ...[...model.combinations.values()].flatMap((factors) => [...factors.keys()])]);
  const unused = [...model.loadCases].filter(
    ([id, { loads, selfWeight }]) => !used.has(id) && (selfWeight || loads.length),
  );
  if (analysed.length === 0 || unused.length === 0) return [];
  const message = `No combination or analysis uses the loads of ${formatList(unused.map(([id]) => id))}.`;
  return [{ code: "unused-loads", message, nodes: [], members: [] }];
}

/** All that is worth a warning while modelling. */
export const doubtsAbout = (model: Model): Doubt[] => [
  ...standingDoubts(model),
  ...magnitudeDoubts(model),
  ...unusedLoads(model),
  ...clashesOf(model),
];
