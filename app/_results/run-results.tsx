import { ListX } from "lucide-react";
import { ReportButton } from "../_exchange/report-button";
import { IMMUTABLE, trpc, type Run } from "../_lib/trpc";
import { useAddress, useSelection } from "../_project/address";
import { Unreadable } from "../_project/unreadable";
import { useRevision } from "../_project/use-revision";
import { VerdictBand, Warnings } from "../_ui/notice";
import { Pending, Placeholder } from "../_ui/states";
import { Time } from "../_ui/time";
import { Analyses } from "./analyses";
import { AnalysisView } from "./analysis-view";
import { RunSummary } from "./run-summary";
import { useAnalysis } from "./use-analysis";

/** An analysis past this size is fetched only when it is asked for. */
const LARGE_BYTES = 2e6;

function Origin({ run }: { run: Run }) {
  const { linkTo } = useAddress();
  return (
    <>
      <ReportButton />
      <a {...linkTo({ tab: "model", revision: String(run.revision) })} className="link">
        Revision {run.revision}
      </a>
      <p>Run by {run.author.name}</p>
      <Time at={run.createdAt} />
      {run.reused && <p>Reused from the team’s earlier run of the same model</p>}
    </>
  );
}

/** A result is only ever drawn on the revision that it came from. */
export function RunResults({ run }: { run: Run }) {
  const { address } = useAddress();
  const selecting = useSelection();
  const outlined = trpc.run.outline.useQuery({ runId: run.id }, IMMUTABLE);
  const outline = outlined.data;
  const first = outline?.analyses.at(0);
  const hasSummary = first !== undefined && first.bytes > LARGE_BYTES;
  const chosen = outline?.analyses.find(({ id }) => id === address.analysis) ?? (hasSummary ? undefined : first);
  const { result, query: part } = useAnalysis(run.id, chosen);
  const { query, check } = useRevision(run.projectId, run.revision);

  if (!outline) return <Pending what="the result" query={outlined} />;
  if (!check) return <Pending what="the model" query={query} />;
  if (!check.ok) return <Unreadable revision={run.revision} faults={check.faults} />;
  if (!first) {
    return (
      <Placeholder icon={ListX} title="This revision asks for no analyses">
        Add one to the model, save and run again.
      </Placeholder>
    );
  }
  const { model } = check;
  return (
    <Analyses key={run.id} {...{ model, outline, hasSummary }} chosen={chosen?.id} footer={<Origin run={run} />}>
      {!chosen && <RunSummary {...{ run, outline }} />}
      {chosen && result && (
        <AnalysisView
          key={chosen.id}
          asked={model.analyses.get(chosen.id)}
          modelWarnings={outline.warnings}
          {...{ model, result, ...selecting }}
        />
      )}
      {chosen && !result && (
        <div className="flex min-w-0 flex-1 flex-col">
          <VerdictBand verdict={chosen.verdict} />
          <Warnings warnings={[...chosen.warnings, ...outline.warnings]} />
          <Pending what="the drawing and the tables" query={part} />
        </div>
      )}
    </Analyses>
  );
}
