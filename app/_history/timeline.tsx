import { GitCompareArrows, RotateCcw, Tag } from "lucide-react";
import { isActive, PAGED, trpc, useClient, WATCH_INTERVAL, type Project, type Revision, type Run } from "../_lib/trpc";
import { useAddress } from "../_project/address";
import { ApprovalBadge } from "../_review/approval-badge";
import { AskButton } from "../_ui/action";
import { Badge } from "../_ui/badge";
import { buttonClass } from "../_ui/button";
import { Field } from "../_ui/field";
import { More } from "../_ui/rows";
import { CARD_CLASS } from "../_ui/section";
import { Pending } from "../_ui/states";
import { Time } from "../_ui/time";
import { comparisonOf } from "./places";
import { RunList } from "./run-list";

function EditorActions({ project: { id: projectId, revision: latest }, entry }: { project: Project; entry: Revision }) {
  const client = useClient();
  const { revision, name } = entry;
  return (
    <>
      {revision < latest && (
        <AskButton
          button={{ look: "quiet", small: true, icon: RotateCcw, children: "Restore" }}
          title={`Restore revision ${revision}?`}
          about={`Its model is saved again as revision ${latest + 1}. Every revision stays in the history.`}
          action="Restore it"
          submit={() => client.revision.restore.mutate({ projectId, revision, base: latest })}
        />
      )}
      <AskButton
        button={{ look: "quiet", small: true, icon: Tag, children: "Name" }}
        title={`Name revision ${revision}`}
        action="Save"
        submit={(field) => client.revision.name.mutate({ projectId, revision, name: field("name").trim() || null })}
      >
        <Field label="Name" name="name" defaultValue={name ?? ""} hint="Such as Tender. Leave it empty for none." />
      </AskButton>
    </>
  );
}

function Entry({ project, entry }: { project: Project; entry: Revision & { runs: Run[] } }) {
  const { linkTo } = useAddress();
  const { revision, name, message, author, createdAt, hash, mergedFrom, restoredFrom, approval, runs } = entry;
  const isLatest = revision === project.revision;
  return (
    <li aria-label={`Revision ${revision}`} className="group relative flex gap-3 pb-3">
      <span className="absolute top-4 -bottom-4 left-3 border-l border-edge group-last:hidden" />
      <span
        className={`relative mt-3 grid h-6 min-w-6 place-items-center rounded-full px-1 text-xs font-semibold ${isLatest ? "bg-accent text-on-accent" : "border border-edge bg-panel"}`}
      >
        {revision}
      </span>
      <div className={`${CARD_CLASS} flex-1`}>
        <div className="flex flex-wrap items-center gap-1 px-4 py-2.5">
          <div className="min-w-0 flex-1 basis-60 wrap-anywhere">
            <p className="flex flex-wrap items-center gap-x-2 font-medium whitespace-pre-line">
              {message || `Revision ${revision}`}
              {name && (
                <Badge tone="accent" icon={Tag}>
                  {name}
                </Badge>
              )}
              {approval && <ApprovalBadge approval={approval} />}
            </p>
            <p className="text-xs text-muted">
              {author.name} · <Time at={createdAt} /> ·{" "}
              <span title={`SHA-256 ${hash}`} className="font-mono">
                {hash.slice(0, 8)}
              </span>
              {mergedFrom !== null && ` · edits to revision ${mergedFrom}, merged`}
              {restoredFrom !== null && ` · the model of revision ${restoredFrom}`}
              {isLatest && " · latest"}
            </p>
          </div>
          {revision > 1 && (
            <a {...linkTo(comparisonOf(revision - 1, revision))} className={buttonClass("quiet", true)}>
              <GitCompareArrows size={14} />
              Changes
            </a>
          )}
          {project.can.includes("edit") && <EditorActions project={project} entry={entry} />}
          <a {...linkTo({ tab: "model", revision: String(revision) })} className={`${buttonClass("plain", true)} ml-1`}>
            Open revision {revision}
          </a>
        </div>
        <RunList label={`Runs of revision ${revision}`} runs={runs} />
      </div>
    </li>
  );
}

export function Timeline({ project }: { project: Project }) {
  const feed = trpc.revision.timeline.useInfiniteQuery(
    { projectId: project.id },
    { ...PAGED, refetchInterval: isActive(project.lastRun) ? 1000 : WATCH_INTERVAL },
  );
  if (!feed.data) return <Pending what="the history" query={feed} />;
  return (
    <div className="overflow-y-auto">
      <section aria-label="Timeline" className="mx-auto max-w-5xl px-6 py-6">
        <ol>
          {feed.data.pages
            .flatMap(({ items }) => items)
            .map((entry) => (
              <Entry key={entry.revision} project={project} entry={entry} />
            ))}
        </ol>
        <More feed={feed} />
      </section>
    </div>
  );
}
