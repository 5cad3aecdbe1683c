"use client";
import dynamic from "next/dynamic";
import { useEffect, useLayoutEffect, useState } from "react";
import { useDraft } from "../_editor/use-draft";
import { useUndo } from "../_editor/use-undo";
import { Importing } from "../_exchange/importing";
import { ProjectFiles } from "../_exchange/project-files";
import { HistoryTab } from "../_history/history-tab";
import { asEntry, readDocument } from "../_joints/document";
import { messageOf } from "../_lib/errors";
import { IMMUTABLE, isActive, trpc, WATCH_INTERVAL, type Account, type Project } from "../_lib/trpc";
import { useHydrated } from "../_lib/use-hydrated";
import { ModelTab } from "../_model/model-tab";
import { ResultsTab } from "../_results/results-tab";
import { CommentsPanel } from "../_review/comments-panel";
import { ReviewTab } from "../_review/review-tab";
import { Accepting } from "../_sizing/accepting";
import { Notice } from "../_ui/notice";
import { Loading } from "../_ui/states";
import { amend, go, useAddress } from "./address";
import { useLive } from "./use-live";
import { ProjectBar, tabsOf } from "./project-bar";

const JsonTab = dynamic(() => import("./json-tab").then((module) => module.JsonTab), {
  loading: () => <Loading what="the editor" />,
});

const JointsTab = dynamic(() => import("../_joints/joints-tab").then((module) => module.JointsTab), {
  loading: () => <Loading what="the designer" />,
});

const WallsTab = dynamic(() => import("../_walls/walls-tab").then((module) => module.WallsTab), {
  loading: () => <Loading what="the walls" />,
});

/** While events arrive, only what has none is left to find, such as a new name of the team. */
const BESIDE_EVENTS_INTERVAL = 60_000;

interface Props {
  account: Account;
  initial: Project;
}

/** Such a model opens on its walls, since it has no frame to show. */
function holdsOnlyWalls(text: string): boolean {
  const document = text.includes('"walls"') ? readDocument(text) : undefined;
  const has = (table: string) => Object.keys(asEntry(document?.[table])).length > 0;
  return has("walls") && !has("nodes");
}

function OpenProject({ account, initial }: Props) {
  const projectId = initial.id;
  const utils = trpc.useUtils();
  const { address } = useAddress();
  const live = useLive(projectId);
  const whenIdle = live.isHeard ? BESIDE_EVENTS_INTERVAL : WATCH_INTERVAL;
  const watched = trpc.project.get.useQuery(
    { projectId },
    { initialData: initial, refetchInterval: ({ state }) => (isActive(state.data?.lastRun) ? 1000 : whenIdle) },
  );
  const project = watched.data;
  const tab = tabsOf(project).find(({ id }) => id === address.tab)?.id ?? "model";
  const revision =
    (tab === "model" || tab === "walls") && address.revision ? Number(address.revision) : project.revision;

  const latest = trpc.revision.get.useQuery({ projectId, revision: project.revision }, IMMUTABLE);
  const drafts = useUndo(useDraft(account.id, projectId), latest.data);
  const isDraftSaved = drafts.draft !== null && drafts.draft.text === latest.data?.text;
  useEffect(() => {
    if (isDraftSaved) drafts.keep(null);
  }, [isDraftSaved, drafts]);
  const hasDraft = drafts.draft !== null;

  const opening = address.tab === undefined ? (drafts.draft?.text ?? latest.data?.text) : undefined;
  const [opensOnWalls, setOpensOnWalls] = useState<boolean>();
  if (opening !== undefined && opensOnWalls === undefined) setOpensOnWalls(holdsOnlyWalls(opening));
  const isLeaving = opensOnWalls && address.tab === undefined;
  useLayoutEffect(() => {
    if (isLeaving) amend({ tab: "walls" });
  }, [isLeaving]);

  // Once opened, the editor stays, with its undo history and its place in the text.
  const [hasEditor, setHasEditor] = useState(false);
  if (tab === "json" && !hasEditor) setHasEditor(true);

  const start = trpc.run.start.useMutation({
    onSuccess({ id }) {
      go({ tab: "results", run: id, revision: undefined });
      void utils.project.get.invalidate();
    },
  });
  const run = () => start.mutate({ projectId, revision });
  const runAndShow = (saved: number, analysis?: string) =>
    start.mutate({ projectId, revision: saved }, { onSuccess: () => analysis !== undefined && amend({ analysis }) });

  const accepting = latest.data && project.can.includes("edit") ? { drafts, saved: latest.data } : null;

  return (
    <Accepting value={accepting}>
      <Importing into={{ project, drafts }}>
        <ProjectFiles project={project} revision={revision} draft={drafts.draft?.text}>
          <ProjectBar
            {...{ account, project, tab, revision, hasDraft, live }}
            onRun={run}
            isStarting={start.isPending}
          />
          {start.error && (
            <Notice band level="danger">
              The run did not start. {messageOf(start.error)}
            </Notice>
          )}
          {watched.error && (
            <Notice band level="caution">
              This page may be out of date. {messageOf(watched.error)}
            </Notice>
          )}
          <div className="flex min-h-0 flex-1 max-md:flex-col">
            <main className="flex min-h-0 min-w-0 flex-1 flex-col max-lg:overflow-y-auto">
              {tab === "model" && !isLeaving && <ModelTab {...{ project, revision, drafts }} onRun={runAndShow} />}
              {tab === "joints" && <JointsTab userId={account.id} {...{ project, drafts }} onRun={runAndShow} />}
              {tab === "walls" && <WallsTab {...{ project, revision, drafts }} onRun={runAndShow} />}
              {hasEditor && (
                <div hidden={tab !== "json"} className="flex min-h-0 flex-1 flex-col">
                  <JsonTab project={project} drafts={drafts} />
                </div>
              )}
              {tab === "results" && <ResultsTab project={project} hasDraft={hasDraft} onRun={run} />}
              {tab === "history" && <HistoryTab project={project} />}
              {tab === "review" && <ReviewTab account={account} project={project} />}
            </main>
            <CommentsPanel project={project} hasDraft={hasDraft} />
          </div>
        </ProjectFiles>
      </Importing>
    </Accepting>
  );
}

/** Waits for the browser, which holds any unsaved text. */
export function Workspace(props: Props) {
  const isHydrated = useHydrated();
  return (
    <div className="flex h-dvh flex-col">
      {isHydrated ? <OpenProject {...props} /> : <Loading what="the project" />}
    </div>
  );
}
