import { rename } from "@fixity/editing";
import { canonicalJson } from "@fixity/model";
import { targetsOf, type Bench } from "../bench";
import { MIXED } from "../fields/field";

/** The value that all have, if they have one. */
export function sharedValue(values: unknown[]): unknown {
  const first = canonicalJson(values[0]);
  return values.every((value) => value === values[0] || canonicalJson(value) === first) ? values[0] : MIXED;
}

/** Renames a node or a member, which stays selected. */
export function renameSelected(bench: Bench, table: "nodes" | "members", from: string, to: string): string | undefined {
  const problem = bench.perform("Rename", rename(table, from, to));
  if (!problem) bench.select(targetsOf({ ...bench.picked, [table]: [to] }));
  return problem;
}
