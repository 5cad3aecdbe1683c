/** Part of a list that runs from newest to oldest: at most `limit` entries, all older than `before`. */
export interface Page<Key> {
  limit: number;
  before?: Key;
}

export interface Paged<Key = string> {
  /** Left out for the whole list. */
  page?: Page<Key>;
}

/** The query for a page of rows. Their ids rise with time. */
export const newestFirst = <Where extends object>(where: Where, page?: Page<string>) =>
  ({ where: { ...where, id: { lt: page?.before } }, orderBy: { id: "desc" }, take: page?.limit }) as const;

/** For a list that is put together in memory. */
export function pageOf<Item extends { id: string }>(items: Item[], page?: Page<string>): Item[] {
  if (!page) return items;
  const older = items.filter(({ id }) => page.before === undefined || id < page.before.toLowerCase());
  return older.sort((a, b) => (a.id < b.id ? 1 : -1)).slice(0, page.limit);
}
