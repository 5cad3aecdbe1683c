import type { ModelDocument } from "../document";
import { downOn, headOf, letterOf, linesOf, loadingOf, requirePositive } from "./parts";
import type { Base, Loading } from "./parts";

/** Loads are in kN/m. */
export interface Beam extends Loading {
  spans: number[];
  beam: string;
  material: string;
  ends: Base;
}

/** The spans, from 0, that carry the live load for the greatest moments in the spans and over each support. */
function patternsOf(count: number): [string, number[]][] {
  const spans = Array.from({ length: count }, (_, span) => span);
  const alternate = (name: string, parity: number): [string, number[]] => [
    name,
    spans.filter((span) => span % 2 === parity),
  ];
  const beside = (support: number): [string, number[]] => [
    `at ${letterOf(support)}`,
    spans.filter((span) => (span < support ? support - 1 - span : span - support) % 2 === 0),
  ];
  const patterns = [alternate("odd", 0), alternate("even", 1), ...spans.slice(1).map(beside)];
  return patterns.filter(([, loaded]) => loaded.length > 0 && loaded.length < count);
}

export function continuousBeam({ spans, beam, material, ends, dead, live }: Beam): ModelDocument {
  requirePositive({ spans });
  const ids = spans.map((_, span) => `B${span + 1}`);
  const loading = loadingOf({ dead: downOn(ids, dead), live: downOn(ids, live), hasColumns: false });
  const { loadCases = {}, combinations = {}, analyses = {} } = loading;
  for (const [name, loaded] of live ? patternsOf(spans.length) : []) {
    loadCases[`Q ${name}`] = {
      loads: downOn(
        loaded.map((span) => ids[span]),
        live,
      ),
    };
    combinations[`ULS ${name}`] = { G: 1.35, [`Q ${name}`]: 1.5 };
    analyses[`pattern ${name}`] = { type: "static", load: `ULS ${name}` };
  }
  const supportAt = (line: number) =>
    line === 0 || (line === spans.length && ends === "fixed") ? ends : { uz: "rigid" };
  return {
    ...headOf("Continuous beam", true),
    nodes: Object.fromEntries(linesOf(spans).map((x, line) => [letterOf(line), [x, 0, 0]])),
    members: Object.fromEntries(
      ids.map((id, span) => [id, { from: letterOf(span), to: letterOf(span + 1), section: beam, material }]),
    ),
    supports: Object.fromEntries(linesOf(spans).map((_, line) => [letterOf(line), supportAt(line)])),
    ...loading,
  };
}
