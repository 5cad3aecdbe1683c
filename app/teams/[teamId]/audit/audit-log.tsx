"use client";
import { PAGED, trpc } from "../../../_lib/trpc";
import { More, Rows } from "../../../_ui/rows";
import { Section } from "../../../_ui/section";
import { Time } from "../../../_ui/time";

export function AuditLog({ teamId }: { teamId: string }) {
  const feed = trpc.team.audit.useInfiniteQuery({ teamId }, PAGED);
  return (
    <Section title="Audit log" about="Who did what, the latest first. Nobody can change or remove an entry.">
      <Rows
        label="Entries"
        query={feed}
        items={feed.data?.pages.flatMap(({ items }) => items)}
        empty="Nothing has been recorded yet."
      >
        {({ id, actor, text, project, createdAt }) => (
          <li key={id} className="flex items-baseline gap-4 px-4 py-2">
            <p className="min-w-0 flex-1 wrap-anywhere">
              <span className="font-medium">{actor.name}</span> {text}
              {project && <span className="text-muted"> · {project.name}</span>}
            </p>
            <span className="text-xs text-muted">
              <Time at={createdAt} />
            </span>
          </li>
        )}
      </Rows>
      <More feed={feed} />
    </Section>
  );
}
