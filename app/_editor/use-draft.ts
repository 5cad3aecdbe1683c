import { useEffect, useState } from "react";

/** Text that is not saved yet, and the revision that it started from. */
export interface Draft {
  text: string;
  base: number;
}

function parse(stored: string | null): Draft | null {
  const { text, base } = (JSON.parse(stored ?? "{}") ?? {}) as Partial<Draft>;
  return typeof text === "string" && typeof base === "number" ? { text, base } : null;
}

function recall(key: string): Draft | null {
  try {
    return parse(sessionStorage.getItem(key) ?? localStorage.getItem(key));
  } catch {
    return null;
  }
}

/** Each window has its own copy, so that two cannot overwrite each other; the shared one outlives the window. */
function store(key: string, draft: Draft | null): boolean {
  try {
    const isOwn = localStorage.getItem(key) === sessionStorage.getItem(key);
    // If the new text does not fit, an older one must not come back in its place.
    sessionStorage.removeItem(key);
    if (isOwn || draft) localStorage.removeItem(key);
    const stored = draft && JSON.stringify(draft);
    if (stored) for (const storage of [sessionStorage, localStorage]) storage.setItem(key, stored);
    return true;
  } catch {
    return draft === null;
  }
}

/** A draft that survives a reload. `isKept` is false where the browser will not store it. */
export function useDraft(userId: string, subject: string) {
  const key = `fixity-draft/${userId}/${subject}`;
  const [{ draft, isKept }, setState] = useState(() => {
    const recalled = recall(key);
    return { draft: recalled, isKept: recalled ? store(key, recalled) : true };
  });

  useEffect(() => {
    if (isKept) return;
    const askFirst = (event: Event) => event.preventDefault();
    window.addEventListener("beforeunload", askFirst);
    return () => window.removeEventListener("beforeunload", askFirst);
  }, [isKept]);

  return { draft, isKept, keep: (next: Draft | null) => setState({ draft: next, isKept: store(key, next) }) };
}
export type Drafts = ReturnType<typeof useDraft>;
