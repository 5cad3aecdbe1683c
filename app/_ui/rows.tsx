import type { ReactNode } from "react";
import { Button } from "./button";
import { CARD_CLASS } from "./section";
import { Pending } from "./states";

interface Query {
  error: unknown;
  refetch: () => unknown;
}

interface Props<Item> {
  label: string;
  query: Query;
  /** Undefined until the query has answered. */
  items: Item[] | undefined;
  empty: ReactNode;
  children: (item: Item) => ReactNode;
}

/** A list from the server, with its loading, failed and empty states. */
export function Rows<Item>({ label, query, items, empty, children }: Props<Item>) {
  return (
    <div className={CARD_CLASS}>
      {!items && <Pending what={`the ${label.toLowerCase()}`} query={query} />}
      {items?.length === 0 && <div className="px-4 py-5 text-center text-muted">{empty}</div>}
      {!!items?.length && (
        <ul aria-label={label} className="divide-y">
          {items.map(children)}
        </ul>
      )}
    </div>
  );
}

export function Row(props: { icon?: ReactNode; title: ReactNode; detail?: ReactNode; children?: ReactNode }) {
  return (
    <li className="flex min-h-12 flex-wrap items-center gap-x-3 gap-y-1 px-4 py-2">
      {props.icon}
      <div className="min-w-0 flex-1 basis-40 wrap-anywhere">
        <div className="font-medium">{props.title}</div>
        {props.detail && <div className="text-xs text-muted">{props.detail}</div>}
      </div>
      {props.children}
    </li>
  );
}

/** Under a feed, while it has further pages. */
export function More({
  feed,
}: {
  feed: { hasNextPage: boolean; isFetchingNextPage: boolean; fetchNextPage: () => unknown };
}) {
  if (!feed.hasNextPage) return null;
  return (
    <Button className="mt-3 w-full" busy={feed.isFetchingNextPage} onClick={() => feed.fetchNextPage()}>
      Show more
    </Button>
  );
}
