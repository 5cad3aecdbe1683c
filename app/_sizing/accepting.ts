import { createContext } from "react";
import type { UndoableDrafts } from "../_editor/use-undo";

/** The draft that a proposal goes into. Null for a reader who may not edit. */
export const Accepting = createContext<{ drafts: UndoableDrafts; saved: { text: string; revision: number } } | null>(
  null,
);
