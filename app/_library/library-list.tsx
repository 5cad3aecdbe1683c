import { formatModel } from "@fixity/model";
import type { ReactNode } from "react";
import { trpc, type LibraryItem } from "../_lib/trpc";
import { Badge } from "../_ui/badge";
import { Row, Rows } from "../_ui/rows";
import { formatTime } from "../_ui/time";

export function LibraryList({ teamId, actions }: { teamId: string; actions: (item: LibraryItem) => ReactNode }) {
  const query = trpc.library.list.useQuery({ teamId });
  return (
    <Rows label="Library" query={query} items={query.data} empty="The library is empty. Fill it from a project’s menu.">
      {(item) => (
        <Row
          key={item.id}
          title={
            <span className="flex items-center gap-2">
              {item.name} <Badge>{item.kind}</Badge>
            </span>
          }
          detail={
            <details>
              <summary>
                {item.author.name} · {formatTime(item.createdAt)}
              </summary>
              <pre className="mt-1 rounded-md bg-wash p-2 whitespace-pre-wrap text-ink">{formatModel(item.parts)}</pre>
            </details>
          }
        >
          {actions(item)}
        </Row>
      )}
    </Rows>
  );
}
