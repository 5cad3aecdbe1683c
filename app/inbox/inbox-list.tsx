"use client";
import { AtSign, BadgeCheck, CheckCheck, Eye, MessageSquare, Undo2 } from "lucide-react";
import Link from "next/link";
import { PAGED, trpc, useClient, WATCH_INTERVAL } from "../_lib/trpc";
import { ActionButton, useAction } from "../_ui/action";
import { More, Rows } from "../_ui/rows";
import { Section } from "../_ui/section";
import { Time } from "../_ui/time";

const ICONS = {
  mention: AtSign,
  reply: MessageSquare,
  reviewRequested: Eye,
  approved: BadgeCheck,
  changesRequested: Undo2,
};

export function InboxList() {
  const client = useClient();
  const reading = useAction();
  const feed = trpc.inbox.list.useInfiniteQuery({}, { ...PAGED, refetchInterval: WATCH_INTERVAL });
  const unread = trpc.inbox.unread.useQuery().data?.count;
  const items = feed.data?.pages.flatMap((page) => page.items);
  const markAll = (unread || items?.some(({ readAt }) => !readAt)) && (
    <ActionButton icon={CheckCheck} act={() => client.inbox.markRead.mutate({})}>
      Mark all as read
    </ActionButton>
  );
  return (
    <Section title="Inbox" about="Mentions, replies and reviews." actions={markAll}>
      <Rows label="Messages" query={feed} items={items} empty="Nothing yet. Mentions, replies and reviews arrive here.">
        {({ id, kind, headline, text, path, createdAt, readAt }) => {
          const Icon = ICONS[kind];
          return (
            <li key={id}>
              <Link
                href={path}
                prefetch={false}
                onClick={() => readAt ?? reading.mutate(() => client.inbox.markRead.mutate({ ids: [id] }))}
                className="flex items-start gap-3 px-4 py-2.5 hover:bg-wash"
              >
                <Icon size={15} className={`mt-0.5 shrink-0 ${readAt ? "text-muted" : "text-accent"}`} />
                <span className="min-w-0 flex-1 wrap-anywhere">
                  <span className={readAt ? "" : "font-semibold"}>{headline}</span>
                  <span className="line-clamp-2 text-muted">{text}</span>
                </span>
                <span className="flex h-5 items-center gap-2 text-xs text-muted">
                  {!readAt && <span role="img" aria-label="Unread" className="size-2 rounded-full bg-accent" />}
                  <Time at={createdAt} />
                </span>
              </Link>
            </li>
          );
        }}
      </Rows>
      <More feed={feed} />
    </Section>
  );
}
