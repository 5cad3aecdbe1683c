import { ChartSpline } from "lucide-react";
import { AnalysisView } from "../_results/analysis-view";
import type { Selecting } from "../_tables/data-table";
import { Notice } from "../_ui/notice";
import { Loading, Placeholder } from "../_ui/states";
import type { Preview } from "./use-preview";

/** The whole result of the analysis on show, drawn on the model that it came from. Mount it under `PreviewVerdict`. */
export function PreviewResults({ preview: { shown, idle }, ...selecting }: { preview: Preview } & Selecting) {
  if (shown?.request && !shown.solved)
    return (
      <Placeholder icon={ChartSpline} title={shown.request.isMade ? "Solving in this browser…" : "Solved on request"}>
        {shown.request.isMade
          ? "An edit stops it."
          : "Press “Solve now” for this model as it stands, or run a revision to keep the result."}
      </Placeholder>
    );
  if (!shown?.solved)
    return idle ? <Placeholder icon={ChartSpline} title="No results yet" /> : <Loading what="the preview" />;
  const { model, result, warnings } = shown.solved;
  return (
    <>
      {shown.isStale && (
        <Notice band level="caution">
          Stale: these results are for the model as it was before your last edits.
        </Notice>
      )}
      <div className={`flex flex-1 lg:min-h-0 ${shown.isStale ? "grayscale" : ""}`}>
        <AnalysisView
          key={shown.id}
          asked={model.analyses.get(shown.id)}
          modelWarnings={warnings}
          {...{ model, result, ...selecting }}
        />
      </div>
    </>
  );
}
