export interface SizingAnalysis {
  type: "sizing";
}
