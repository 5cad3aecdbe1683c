import { checkModelText } from "@fixity/model";
import { useMemo } from "react";
import { IMMUTABLE, trpc } from "../_lib/trpc";

/** Checking a large model takes a moment, so each fetched revision is checked once. */
const checks = new WeakMap<object, ReturnType<typeof checkModelText>>();

function checkOnce(revision: { text: string }) {
  const check = checks.get(revision) ?? checkModelText(revision.text);
  checks.set(revision, check);
  return check;
}

export function useRevision(projectId: string, revision: number) {
  const query = trpc.revision.get.useQuery({ projectId, revision }, IMMUTABLE);
  const check = useMemo(() => query.data && checkOnce(query.data), [query.data]);
  return { query, check };
}
