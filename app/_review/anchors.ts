import type { Thread } from "../_lib/trpc";

export type Anchor = Thread["anchor"];

export function anchorName({ kind, id }: Anchor): string {
  if (kind === "model") return "The whole model";
  return id === undefined ? "The results" : `${kind[0].toUpperCase()}${kind.slice(1)} ${id}`;
}

/** The query that shows what a thread's author saw, on the revision that they saw. */
export function viewOf({ id, view, revision, anchor }: Thread, latest: number): string {
  const params = new URLSearchParams(view);
  const wasComparing =
    anchor.kind === "model" && params.get("history") === "compare" && params.get("tab") === "history";
  params.delete("revision");
  if (anchor.runId) {
    params.set("tab", "results");
    params.set("run", anchor.runId);
  } else if (anchor.kind === "joint" && revision === latest) {
    params.set("tab", "joints");
  } else if (!wasComparing) {
    params.set("tab", anchor.kind === "wall" ? "walls" : "model");
    if (revision < latest) params.set("revision", String(revision));
  }
  if (anchor.id !== undefined) {
    if (anchor.kind === "member" || anchor.kind === "node") params.set("select", `${anchor.kind}:${anchor.id}`);
    else params.set(anchor.kind === "result" ? "analysis" : anchor.kind, anchor.id);
  }
  params.set("comments", "open");
  params.set("thread", id);
  return `?${params}`;
}
