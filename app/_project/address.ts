import { useSearchParams } from "next/navigation";
import { useMemo, type MouseEvent } from "react";
import { keyOf, type Selection } from "@/packages/views/drawing/selection";

type PlaceKey = "tab" | "revision" | "load" | "run" | "analysis";
type ResultKey = "show" | "mode" | "column" | "units" | "table" | "select";
type DrawingKey = "slice" | "camera" | "look" | "axes";
type TeamKey = "comments" | "thread" | "review" | "history" | "from" | "to" | "fromRun" | "toRun";
type DesignerKey = "joint" | "wall" | "place" | "tool";

/** What the address says about the view, so that a link shows a colleague the same thing. */
export type Address = Partial<Record<PlaceKey | ResultKey | DrawingKey | TeamKey | DesignerKey, string>>;

function queryWith(query: string, changes: Address): string {
  const params = new URLSearchParams(query);
  // A camera that was aimed at one part of the frame may see nothing of another.
  if ("slice" in changes) params.delete("camera");
  for (const [key, value] of Object.entries(changes)) {
    if (value === undefined) params.delete(key);
    else params.set(key, value);
  }
  return `?${params}`;
}

/** Changes the address without asking the server for the page again. `go` leaves a step for the Back button. */
export const go = (changes: Address) => history.pushState(null, "", queryWith(location.search, changes));
export const amend = (changes: Address) => history.replaceState(null, "", queryWith(location.search, changes));

/** Opens a joint in the designer, at one of the places where it is used. */
export const designerAt = (joint: string | undefined, place?: string): Address => ({
  tab: "joints",
  ...{ joint, place, tool: undefined, revision: undefined },
});

export function useAddress() {
  const params = useSearchParams();
  const address: Address = Object.fromEntries(params);
  /** Props for an `a`, which can then be opened in a new window too. */
  const linkTo = (changes: Address) => ({
    href: queryWith(params.toString(), changes),
    onClick(event: MouseEvent) {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      go(changes);
    },
  });
  return { address, linkTo };
}

function readSelection(text = ""): Selection | null {
  const [, kind, id] = /^(node|member):(.+)$/s.exec(text) ?? [];
  return kind === "node" || kind === "member" ? { kind, id } : null;
}

const select = (selection: Selection | null) => amend({ select: selection ? keyOf(selection) : undefined });

/** The one selected node or member, kept in the address. */
export function useSelection() {
  const text = useAddress().address.select;
  return { selection: useMemo(() => readSelection(text), [text]), onSelect: select };
}
