import type { ImportNote } from "@fixity/exchange";

const HEADINGS = { taken: "Taken", converted: "Converted", "left-out": "Left out" };

const lineOf = ({ message, changesForces }: ImportNote) => `    ${changesForces ? "Changes forces: " : ""}${message}`;

/** What was taken, converted and left out, under a title. */
export function notesText(title: string, notes: ImportNote[]): string {
  const parts = Object.entries(HEADINGS).flatMap(([kind, heading]) => {
    const own = notes.filter((note) => note.kind === kind);
    return own.length ? [`  ${heading}`, ...own.map(lineOf)] : [];
  });
  return [title, ...parts].join("\n");
}
