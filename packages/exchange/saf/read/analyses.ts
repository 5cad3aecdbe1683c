/** SAF has no analyses, so an imported model is given those that its loads ask for. */
import type { Entry } from "@fixity/editing";
import { FreeNames } from "../names";
import type { FileCase } from "./cases";
import type { Combinations } from "./combinations";

export const ANALYSES_ADDED = "SAF has no analyses, so these are added, in first order and without shear strain";

const MOST_STATIC = 10;
const ENVELOPES = { ultimate: "Ultimate envelope", serviceability: "Serviceability envelope", other: "Envelope" };

export function analysesFor(
  cases: ReadonlyMap<string, FileCase>,
  { purposes, plain }: Combinations,
  canCheck: boolean,
): Map<string, Entry> {
  const loaded = [...cases.values()].filter(({ loads, selfWeight }) => selfWeight || loads.length > 0);
  const isCombined = Object.values(purposes).some(({ length }) => length > 0);
  // Beside combinations, wind alone means little, and a frame that can lift off would not stand under it.
  const alone = plain.length
    ? plain
    : loaded.filter(({ isPermanent }) => isPermanent || !isCombined).map(({ id }) => id);
  const shown = alone.slice(0, MOST_STATIC);
  const ids = new FreeNames();
  const analyses = new Map<string, Entry>(shown.map((load) => [ids.take(load), { type: "static", load }]));
  const groups = isCombined ? purposes : { other: alone };
  for (const [purpose, title] of Object.entries(ENVELOPES)) {
    const load: string[] = Object.entries(groups).find(([own]) => own === purpose)?.[1] ?? [];
    if (load.length > 1 || load.some((id) => !shown.includes(id)))
      analyses.set(ids.take(title), { type: "envelope", load });
  }
  if (canCheck && purposes.ultimate.length)
    analyses.set(ids.take("Checks"), { type: "checks", load: purposes.ultimate });
  return analyses;
}
