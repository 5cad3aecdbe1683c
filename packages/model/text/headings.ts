/** The heading of a column: a name in any case and spacing, and perhaps a unit. */

/** The same for "Load case", "load_case" and "LoadCase". */
export const looseName = (name: string) =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_\-.:#*\u200B\uFEFF]/g, "");

const LONGEST_HEADING = 200;

/**
 * Parts "X [m]" and "X (m)". Since "Load case" has no unit, "X m", "x_m" and "X, m" are parted only where `isName`
 * knows what stands before the unit.
 */
export function splitHeading(heading: string, isName: (name: string) => boolean): { name: string; unit?: string } {
  const text = heading.replace(/\s+/g, " ").trim();
  if (isName(text) || text.length > LONGEST_HEADING) return { name: text };
  const [, name, square, round] = /^(.*?\S) ?(?:\[(.*)\]|\((.*)\))$/.exec(text) ?? [];
  if (name !== undefined) return { name, unit: (square ?? round).trim() };
  for (const { 0: gap, index } of [...text.matchAll(/[ ,_/]+(?:in (?=\S))?/g)].reverse())
    if (isName(text.slice(0, index))) return { name: text.slice(0, index), unit: text.slice(index + gap.length) };
  return { name: text };
}
