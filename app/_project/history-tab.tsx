import { Play } from "lucide-react";
import { counted } from "../_lib/numbers";
import { isActive, trpc, WATCH_INTERVAL, type Project } from "../_lib/trpc";
import { buttonClass } from "../_ui/button";
import { CARD_CLASS, PageBody, Section } from "../_ui/section";
import { Pending } from "../_ui/states";
import { Time } from "../_ui/time";
import { RunOutcome } from "../projects/run-outcome";
import { useAddress } from "./address";

export function HistoryTab({ project: { id: projectId, revision: latest } }: { project: Project }) {
  const { linkTo } = useAddress();
  const revisions = trpc.revision.list.useQuery({ projectId }, { refetchInterval: WATCH_INTERVAL });
  const runs = trpc.run.list.useQuery(
    { projectId },
    { refetchInterval: ({ state }) => (state.data?.some(isActive) ? 1000 : WATCH_INTERVAL) },
  );
  if (!revisions.data) return <Pending what="the history" query={revisions} />;
  if (!runs.data) return <Pending what="the history" query={runs} />;
  const about = `${counted(revisions.data.length, "revision")} and ${counted(runs.data.length, "run")}, the newest first. None of them ever changes.`;

  return (
    <div className="overflow-y-auto">
      <PageBody>
        <Section title="History" about={about}>
          <ol className="space-y-3">
            {revisions.data.map(({ revision, message, author, createdAt, hash }) => (
              <li key={revision} aria-label={`Revision ${revision}`} className={CARD_CLASS}>
                <div className="flex items-start gap-3 px-4 py-3">
                  <span
                    className={`grid h-6 min-w-6 place-items-center rounded-full px-1.5 text-xs font-semibold ${revision === latest ? "bg-accent text-on-accent" : "bg-wash"}`}
                  >
                    {revision}
                  </span>
                  <div className="min-w-0 flex-1">
                    <p className="font-medium wrap-anywhere whitespace-pre-line">{message || `Revision ${revision}`}</p>
                    <p className="text-xs wrap-anywhere text-muted">
                      {author.name} · <Time at={createdAt} /> ·{" "}
                      <span title={`SHA-256 ${hash}`} className="font-mono">
                        {hash.slice(0, 8)}
                      </span>
                      {revision === latest && " · latest"}
                    </p>
                  </div>
                  <a {...linkTo({ tab: "model", revision: String(revision) })} className={buttonClass()}>
                    Open revision {revision}
                  </a>
                </div>
                <ul aria-label={`Runs of revision ${revision}`}>
                  {runs.data
                    .filter((run) => run.revision === revision)
                    .map((run) => (
                      <li key={run.id}>
                        <a
                          {...linkTo({ tab: "results", run: run.id })}
                          className="flex items-center gap-4 border-t py-2 pr-4 pl-5.5 hover:bg-wash"
                        >
                          <Play size={13} role="img" aria-label="Run" className="shrink-0 text-muted" />
                          <RunOutcome run={run} />
                          <span className="ml-auto max-w-80 shrink-0 truncate text-xs text-muted">
                            {run.author.name} · <Time at={run.createdAt} />
                          </span>
                        </a>
                      </li>
                    ))}
                </ul>
              </li>
            ))}
          </ol>
        </Section>
      </PageBody>
    </div>
  );
}
