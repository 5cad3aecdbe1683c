import { loadField, loadIds, ORDER, swayFields, type AnalysisKind } from "./analysis-fields";

export const COMPARISON_KIND: AnalysisKind = {
  title: "Joints compared",
  about: "The frame with its joints pinned, at half, as designed, at twice and rigid.",
  starter: (bench) => ({ load: loadIds(bench).at(0), order: 2, imperfections: { direction: "x" } }),
  fields: (values, bench) => [loadField(bench), ORDER, ...swayFields(values, bench.model)],
};
