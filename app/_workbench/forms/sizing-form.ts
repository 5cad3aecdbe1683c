import type { AnalysisKind } from "./analysis-fields";

export const SIZING_KIND: AnalysisKind = { title: "Sizing", about: "", starter: () => ({}), fields: () => [] };
