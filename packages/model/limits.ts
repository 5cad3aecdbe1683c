import type { Fault } from "./fault";
import { isRecord } from "./format";

/** The most entries in each table: several times what the solver can hold in memory, or what anyone could read. */
export const MOST_ENTRIES = {
  nodes: 100_000,
  members: 250_000,
  supports: 100_000,
  sections: 250_000,
  materials: 250_000,
  joints: 250_000,
  diaphragms: 10_000,
  walls: 10_000,
  wallPanels: 100_000,
  loadCases: 10_000,
  combinations: 100_000,
  combinationSets: 1_000,
  fires: 1_000,
  analyses: 10_000,
};
export const MOST_LOADS = 5_000_000;
/** Each fault costs a search for what was meant, and nobody reads more. */
export const MOST_FAULTS = 2_000;

const counted = (count: number) => count.toLocaleString("en");

/** Found by counting alone, before any entry is read. */
export function pastLimits(document: Record<string, unknown>): Fault[] {
  const past = (key: string, count: number, most: number, what: string): Fault[] =>
    count > most ? [{ path: [key], message: `has ${counted(count)} ${what}, and the limit is ${counted(most)}` }] : [];
  const cases = isRecord(document.loadCases) ? Object.values(document.loadCases) : [];
  const loads = cases.reduce<number>(
    (sum, own) => sum + (isRecord(own) && Array.isArray(own.loads) ? own.loads.length : 0),
    0,
  );
  return [
    ...Object.entries(MOST_ENTRIES).flatMap(([key, most]) => {
      const table = document[key];
      return isRecord(table) ? past(key, Object.keys(table).length, most, "entries") : [];
    }),
    ...past("loadCases", loads, MOST_LOADS, "loads in all"),
  ];
}
