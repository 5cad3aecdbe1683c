export interface StudyAnalysis {
  type: "study";
}
