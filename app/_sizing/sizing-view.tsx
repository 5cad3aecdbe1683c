import type { SizingResult } from "@fixity/engine";
import type { ViewProps } from "../_results/analysis-stage";

export const SizingView = ({ result }: ViewProps<SizingResult>) => <p>{result.verdict.text}</p>;
