/** Part of a list that runs from newest to oldest: at most `limit` entries, all older than `before`. */
export interface Page<Key> {
  limit: number;
  before?: Key;
}
