import type { Checked, ModelDocument } from "@fixity/editing";
import type { Model } from "@fixity/model";
import type { NoteList } from "../../note-list";
import type { Successors } from "./successors";

/** An import on its way into a model that exists. */
export interface Merging {
  ours: Checked;
  /** What the file alone means. */
  theirs: Model;
  /** Starts as the file's, in our units, and is changed in place. */
  merged: ModelDocument;
  /** By our ids. */
  members: ReadonlyMap<string, Successors>;
  nodes: ReadonlyMap<string, string>;
  notes: NoteList;
}
