import { asEntry, freeId, readDocument, setValue } from "./document";

/** The model's comparison for this load, added if it has none. A new one is solved as the load's static analysis is. */
export function withComparison(text: string, load: string): { text: string; analysis: string } {
  const analyses = asEntry(readDocument(text)?.analyses);
  const find = (type: string) =>
    Object.entries(analyses).find(([, entry]) => asEntry(entry).type === type && asEntry(entry).load === load);
  const found = find("joint-comparison");
  if (found) return { text, analysis: found[0] };
  const analysis = freeId(analyses, "comparison");
  const { order, imperfections } = asEntry(find("static")?.[1]);
  const entry = { type: "joint-comparison", load, order, imperfections };
  return { text: setValue(text, ["analyses", analysis], entry), analysis };
}
