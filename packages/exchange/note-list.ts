import { formatList } from "@fixity/model";
import type { ImportNote } from "./imported";

const KINDS: ImportNote["kind"][] = ["taken", "converted", "left-out"];
const MOST_NAMES = 12;

export const inOrder = (notes: readonly ImportNote[]) =>
  KINDS.flatMap((kind) => notes.filter((note) => note.kind === kind));

/** Gathers the things that share a fate into one note: "what: A, B and C." */
export class NoteList {
  private readonly groups = new Map<string, { kind: ImportNote["kind"]; changesForces: boolean; names: Set<string> }>();
  private readonly counted: ImportNote[] = [];

  count(count: number, one: string, many = `${one}s`): void {
    if (count > 0) this.counted.push({ kind: "taken", message: `${count} ${count === 1 ? one : many}`, count });
  }

  taken(what: string, name?: string): void {
    this.add("taken", false, what, name);
  }

  converted(what: string, name?: string): void {
    this.add("converted", false, what, name);
  }

  /** Converted, and the forces may differ for it. */
  approximated(what: string, name?: string): void {
    this.add("converted", true, what, name);
  }

  leftOut(what: string, name?: string): void {
    this.add("left-out", false, what, name);
  }

  /** Left out, and the forces may differ for it. */
  lost(what: string, name?: string): void {
    this.add("left-out", true, what, name);
  }

  get all(): ImportNote[] {
    const grouped = Array.from(this.groups, ([what, { kind, changesForces, names }]): ImportNote => ({
      kind,
      message: names.size ? `${what}: ${formatList([...names], MOST_NAMES)}.` : `${what}.`,
      ...(names.size > 0 && { count: names.size }),
      ...(changesForces && { changesForces }),
    }));
    return inOrder([...this.counted, ...grouped]);
  }

  private add(kind: ImportNote["kind"], changesForces: boolean, what: string, name: string | undefined): void {
    const group = this.groups.get(what) ?? { kind, changesForces, names: new Set<string>() };
    if (name !== undefined) group.names.add(name);
    this.groups.set(what, group);
  }
}
