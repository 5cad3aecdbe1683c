/** What a report says, before it is put on pages. */
import type { Verdict } from "@fixity/engine";
import type { FactList } from "@/packages/views/facts";
import type { Table } from "@/packages/views/table";
import type { Figure } from "./figures/figure";
import type { Working } from "./pdf/working";

/** A sentence on a coloured ground. Its level is also said in a word, which `word` replaces. */
export interface Notice extends Verdict {
  word?: string;
  about?: string;
}

export type Block =
  | { paragraph: string }
  | { note: string }
  | { title: string; items: string[] }
  | { notice: Notice }
  | { facts: FactList[] }
  | { table: Table }
  | { figures: Figure[] }
  | { working: Working };

export interface Part {
  title: string;
  blocks: Block[];
}

/** Its own blocks come before its numbered parts. */
export interface Chapter extends Part {
  parts: Part[];
}
