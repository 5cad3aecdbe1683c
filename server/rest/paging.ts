import { z } from "zod";
import { wholeNumber } from "../inputs";
import type { Page } from "../services/page";
import { inDigits, queryOf } from "./input";

const limit = inDigits(wholeNumber("The limit", 200)).default(50);

export const idKey = z.guid("This must be the `next` of an earlier page.");

/** One page of a list, and in `next` the `before` of the page after it. */
export async function paged<Key, Item>(
  request: Request,
  list: { key: z.ZodType<Key>; keyOf: (item: Item) => Key; read: (page: Page<Key>) => Promise<Item[]> },
) {
  const page = queryOf(request, { limit, before: list.key.optional() });
  // One more than asked for tells whether the list goes on.
  const found = await list.read({ before: page.before, limit: page.limit + 1 });
  const items = found.slice(0, page.limit);
  return { items, next: found.length > items.length ? list.keyOf(items[items.length - 1]) : null };
}
