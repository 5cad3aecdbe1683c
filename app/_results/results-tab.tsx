import { Ban, ChartSpline, OctagonAlert, Play, SearchX } from "lucide-react";
import { useEffect } from "react";
import { codeOf } from "../_lib/errors";
import { isActive, trpc, type Project } from "../_lib/trpc";
import { amend, go, useAddress } from "../_project/address";
import { Button } from "../_ui/button";
import { Notice } from "../_ui/notice";
import { Pending, Placeholder } from "../_ui/states";
import { RunProgress } from "./run-progress";
import { RunResults } from "./run-results";

/** Soon at first: an event that comes during the first read is lost, and a small run ends just then. */
const pollInterval = (reads: number) => Math.min(400, 50 * 2 ** reads);

interface Props {
  project: Project;
  hasDraft: boolean;
  /** Offered only to those who may run the project. */
  onRun?: () => void;
}

/** Says so wherever the run on show is not of the model as it now stands. */
function Staleness({ project, hasDraft, onRun, run }: Props & { run: { id: string; revision: number } }) {
  const { lastRun } = project;
  if (run.revision < project.revision) {
    const action =
      lastRun?.revision === project.revision ? (
        <Button small onClick={() => go({ run: lastRun.id })}>
          Open the latest run
        </Button>
      ) : (
        project.can.includes("run") && (
          <Button small onClick={onRun}>
            Run the latest
          </Button>
        )
      );
    return (
      <Notice band level="caution" actions={action}>
        This run is of revision {run.revision}, and is drawn on that revision. The latest is revision {project.revision}
        .
      </Notice>
    );
  }
  return (
    hasDraft && (
      <Notice band level="caution">
        This run is of revision {run.revision}, without your unsaved edits.
      </Notice>
    )
  );
}

function ShownRun({ runId, ...props }: Props & { runId: string }) {
  const query = trpc.run.get.useQuery(
    { runId },
    { refetchInterval: ({ state }) => isActive(state.data) && pollInterval(state.dataUpdateCount) },
  );
  const run = query.data;
  const utils = trpc.useUtils();
  const status = run?.status;
  useEffect(() => void utils.project.get.invalidate(), [status, utils]);

  if (codeOf(query.error) === "NOT_FOUND" || (run && run.projectId !== props.project.id)) {
    const toHistory = <Button onClick={() => go({ tab: "history", run: undefined })}>See the history</Button>;
    return <Placeholder icon={SearchX} title="This project has no such run" actions={toHistory} />;
  }
  if (!run) return <Pending what="the run" query={query} />;
  return (
    <>
      <Staleness {...props} run={run} />
      {isActive(run) && <RunProgress run={run} canCancel={props.project.can.includes("run")} />}
      {run.status === "done" && <RunResults run={run} />}
      {run.status === "cancelled" && (
        <Placeholder icon={Ban} title="This run was cancelled">
          It has no result. Earlier runs are in the history.
        </Placeholder>
      )}
      {run.status === "failed" && (
        <Placeholder icon={OctagonAlert} title="This run failed">
          {run.error}
        </Placeholder>
      )}
    </>
  );
}

export function ResultsTab(props: Props) {
  const { address } = useAddress();
  const runId = address.run ?? props.project.lastRun?.id;
  // Pinned, so that a teammate's newer run cannot take its place while it is being read.
  useEffect(() => {
    if (runId && !address.run) amend({ run: runId });
  }, [runId, address.run]);

  if (runId) return <ShownRun runId={runId} {...props} />;
  return (
    <Placeholder
      icon={ChartSpline}
      title="No results yet"
      actions={
        props.project.can.includes("run") && (
          <Button icon={Play} onClick={props.onRun}>
            Run the analyses
          </Button>
        )
      }
    >
      A run solves every analysis of a revision, and is kept for the whole team.
    </Placeholder>
  );
}
