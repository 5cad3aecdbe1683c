import type { StudyResult } from "@fixity/engine";
import type { ViewProps } from "../_results/analysis-stage";

export const StudyView = ({ result }: ViewProps<StudyResult>) => <p>{result.verdict.text}</p>;
