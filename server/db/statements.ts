/** Each connection keeps every named statement, and a query with a list has another text for each length. */
const MOST_NAMED = 500;
const MOST_ARGUMENTS = 24;

const names = new Map<string, string>();

/** Postgres plans a named statement once, and planning takes longer than most of our queries. "" is no name. */
export function statementName({ sql, args }: { sql: string; args: unknown[] }): string {
  if (!names.has(sql) && names.size < MOST_NAMED && args.length <= MOST_ARGUMENTS) names.set(sql, `s${names.size}`);
  return names.get(sql) ?? "";
}
