/** A place inside an entry as text: "plate.thickness", "points.2", or `sections."Level 1.5"`. Items count from 1. */
import { didYouMean, type Path } from "@fixity/model";
import type { Slot } from "../schema/slot";

export const QUOTED = /"[^"\\]*(?:\\.[^"\\]*)*"/;
const STEP = new RegExp(`\\s*(${QUOTED.source})\\s*(?=\\.|$)|[^.]+`, "g");

/** The text of a JSON string, which is how a cell says "take this as it stands". */
export function unquoted(text: string): string | undefined {
  try {
    return text.startsWith('"') ? (JSON.parse(text) as string) : undefined;
  } catch {
    return undefined;
  }
}

export const pathText = (path: Path) =>
  path
    .map((step) =>
      typeof step === "number" ? step + 1 : /^\s|\s$|^$|[."\p{Control}]/u.test(step) ? JSON.stringify(step) : step,
    )
    .join(".");

/** The path, or what is wrong with it. */
export function readPath(text: string, root: Slot): Path | string {
  const path: Path = [];
  let slot = root;
  for (const [whole, quoted] of text.matchAll(STEP)) {
    const written = (quoted && unquoted(quoted)) ?? whole.trim();
    const isItem = /^[1-9]\d{0,8}$/.test(written) && slot.has("list", "tuple") && !slot.takesScalars;
    const step = isItem ? Number(written) - 1 : slot.has("table") ? written : slot.keyLike(written);
    if (step === undefined || step === "__proto__") {
      const known = slot.keys.length > 0 && slot.keys.length < 15 ? `; there is ${slot.keys.join(", ")}` : "";
      return `there is no property ${JSON.stringify(pathText([...path, written]))}${didYouMean(written, slot.keys) || known}`;
    }
    path.push(step);
    slot = slot.at(step);
  }
  return path.length ? path : "the property is missing";
}

/** Every place that can head a column, with a parent before its children. */
export const columnPaths = (slot: Slot, path: Path = []): Path[] => [
  ...(path.length ? [path] : []),
  ...slot.keys.flatMap((key) => columnPaths(slot.at(key), [...path, key])),
];

const WORD = /^([a-z]{4,}|to|at|end)([A-Z][a-z]+)*$/;

/** "Buckling lengths y" for bucklingLengths.y. A symbol keeps its case. */
export function columnTitle(path: Path): string {
  const words = path.map((step) =>
    WORD.test(String(step)) ? String(step).replace(/[A-Z]/g, " $&").toLowerCase() : step,
  );
  const title = words.join(" ");
  return WORD.test(String(path[0])) || /^[xyz]$/.test(title) ? title[0].toUpperCase() + title.slice(1) : title;
}
