import type { Analysis, Model } from "@fixity/model";
import type { FactList } from "@/packages/views/facts";
import type { Table } from "@/packages/views/table";
import type { Figure } from "../figures/figure";
import type { Working } from "../pdf/working";
import type { Listing } from "../tables/listing";

export interface Source<Result> {
  model: Model;
  result: Result;
  asked: Analysis | undefined;
  /** Every case is wanted, and not only those that govern. */
  isFull: boolean;
}

/** All that is said of one analysis, in the order in which it is printed. */
export interface Account {
  facts?: FactList[];
  /** Made only for a PDF. */
  figures?: () => Figure[];
  listings: Listing[];
  workings?: Working[];
}

/** For a table of the app whose note speaks of the screen. */
export const noted = (table: Table, note: string): Table => ({ ...table, note });

/** The key of the entry with the greatest score. */
export function governing<Value>(entries: Record<string, Value>, score: (value: Value) => number): string | undefined {
  let [found, most]: [string | undefined, number] = [undefined, -Infinity];
  for (const [id, value] of Object.entries(entries)) if (score(value) > most) [found, most] = [id, score(value)];
  return found;
}
