import { useMemo } from "react";
import { checkText } from "../_editor/check-text";
import { IMMUTABLE, trpc } from "../_lib/trpc";

export function useRevision(projectId: string, revision: number) {
  const query = trpc.revision.get.useQuery({ projectId, revision }, IMMUTABLE);
  const check = useMemo(() => query.data && checkText(query.data.text), [query.data]);
  return { query, check };
}
