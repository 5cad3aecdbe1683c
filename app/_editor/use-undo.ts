import { useState } from "react";
import type { Draft, Drafts } from "./use-draft";

interface Step {
  text: string;
  label: string;
}

/** The steps belong to `text`. Once anything else has replaced it, going back would undo a teammate's work. */
interface History {
  text?: string;
  past: Step[];
  future: Step[];
  typedAt?: number;
}

const NONE: History = { past: [], future: [] };
/** In milliseconds: keystrokes closer than this are one step. */
const PAUSE = 1000;
const MOST_CHARACTERS = 60e6;
const MOST_STEPS = 200;

/** Drafts whose every change, from whichever tab, can be undone. */
export function useUndo(drafts: Drafts, saved: { text: string; revision: number } | undefined) {
  const [kept, setHistory] = useState(NONE);
  const unchanged = saved && { text: saved.text, base: saved.revision };
  const now = drafts.draft ?? unchanged;
  const { past, future, typedAt = 0 } = kept.text === now?.text ? kept : NONE;

  /** A change with no label is typing. */
  function keep(draft: Draft | null, label?: string) {
    const next = draft ?? unchanged;
    drafts.keep(draft);
    if (!now || !next || next.text === now.text) return;
    if (next.base !== now.base) return setHistory(NONE);
    const isTyping = draft !== null && label === undefined;
    const step = { text: now.text, label: label ?? (draft ? "Typing" : "Discard") };
    const room = Math.min(MOST_STEPS, Math.ceil(MOST_CHARACTERS / now.text.length));
    setHistory({
      text: next.text,
      past: isTyping && Date.now() - typedAt < PAUSE ? past : [...past, step].slice(-room),
      future: [],
      typedAt: isTyping ? Date.now() : undefined,
    });
  }

  function travel(from: Step[], to: Step[], way: "past" | "future") {
    const step = from.at(-1);
    if (!step || !now) return undefined;
    const [left, gained] = [from.slice(0, -1), [...to, { text: now.text, label: step.label }]];
    const run = () => {
      drafts.keep(step.text === saved?.text ? null : { text: step.text, base: now.base });
      setHistory({
        text: step.text,
        ...(way === "past" ? { past: left, future: gained } : { past: gained, future: left }),
      });
    };
    return { label: step.label, run };
  }

  return { ...drafts, keep, undo: travel(past, future, "past"), redo: travel(future, past, "future") };
}
export type UndoableDrafts = ReturnType<typeof useUndo>;
