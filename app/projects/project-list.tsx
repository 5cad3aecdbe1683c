"use client";
import { FolderOpen } from "lucide-react";
import Link from "next/link";
import { isActive, trpc, WATCH_INTERVAL } from "../_lib/trpc";
import { CARD_CLASS } from "../_ui/section";
import { Pending, Placeholder } from "../_ui/states";
import { Time } from "../_ui/time";
import { RunOutcome } from "./run-outcome";

export function ProjectList({ showTeams }: { showTeams: boolean }) {
  const projects = trpc.project.list.useQuery(undefined, {
    refetchInterval: ({ state }) => (state.data?.some(({ lastRun }) => isActive(lastRun)) ? 1000 : WATCH_INTERVAL),
  });
  if (!projects.data?.length) {
    return (
      <div className={`${CARD_CLASS} flex`}>
        {projects.data ? (
          <Placeholder icon={FolderOpen} title="No projects yet">
            Open an example below, or upload a model of your own.
          </Placeholder>
        ) : (
          <Pending what="the projects" query={projects} />
        )}
      </div>
    );
  }
  return (
    <ul className={`${CARD_CLASS} divide-y`}>
      {projects.data.map(({ id, name, team, revision, updatedAt, lastRun }) => (
        <li key={id}>
          <Link
            href={`/projects/${id}`}
            prefetch={false}
            className="grid items-center gap-x-6 px-4 py-2.5 hover:bg-wash md:grid-cols-[minmax(0,2fr)_minmax(0,3fr)_auto]"
          >
            <span className="min-w-0">
              <span className="block truncate font-medium">{name}</span>
              <span className="block truncate text-xs text-muted">
                Revision {revision}
                {showTeams && ` · ${team.name}`}
              </span>
            </span>
            {lastRun?.revision === revision ? (
              <RunOutcome run={lastRun} />
            ) : (
              <span className="text-muted">
                {lastRun ? `The last run was of revision ${lastRun.revision}` : "Not run yet"}
              </span>
            )}
            <span className="text-muted">
              <Time at={updatedAt} />
            </span>
          </Link>
        </li>
      ))}
    </ul>
  );
}
