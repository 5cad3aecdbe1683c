import type { AnalysisKind } from "./analysis-fields";

export const STUDY_KIND: AnalysisKind = { title: "Study", about: "", starter: () => ({}), fields: () => [] };
