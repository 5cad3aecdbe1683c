import type * as z from "zod";
import { InvalidModel } from "../fault";
import type { Fault, Path } from "../fault";
import { isRecord } from "../format";
import { MOST_FAULTS } from "../limits";
import { faultsOf, onDemand, parse } from "./fields";

/** `ids` also holds the entries that have faults, so that one fault does not echo through all that refers to it. */
export interface Table<Value> {
  ids: ReadonlySet<string>;
  valid: Map<string, Value>;
}

function idFault(id: string): string | undefined {
  if (id.trim() === "") return "an id cannot be empty";
  if (id === "__proto__") return '"__proto__" cannot be an id';
  if (/\p{Control}/u.test(id)) return "an id cannot hold a line break or another control character";
  return undefined;
}

/** Reads a document entry by entry and gathers the faults of all. Past too many it throws them. */
export class Reader {
  readonly faults: Fault[] = [];

  constructor(private readonly document: Record<string, unknown>) {}

  fault(path: Path, message: string): void {
    if (this.faults.push({ path, message }) < MOST_FAULTS) return;
    throw new InvalidModel([...this.faults, { path, message: `the check stops here, after ${MOST_FAULTS} faults` }]);
  }

  read<Value>(schema: z.ZodType<Value>, raw: unknown, path: Path): Value | undefined {
    const result = parse(schema, raw);
    if (!result.success) for (const fault of faultsOf(result.error, path)) this.fault(fault.path, fault.message);
    return result.data;
  }

  table<Value>(key: string, readEntry: (raw: unknown, path: Path, id: string) => Value | undefined): Table<Value> {
    const entries = this.document[key] ?? {};
    const valid = new Map<string, Value>();
    if (!isRecord(entries)) {
      this.fault([key], "must be an object in { } that maps ids to entries");
      return { ids: new Set(), valid };
    }
    const ids = Object.keys(entries);
    for (const id of ids) {
      const problem = idFault(id);
      if (problem) this.fault([key, id], problem);
      const value = readEntry(entries[id], [key, id], id);
      if (value !== undefined) valid.set(id, value);
    }
    return { ids: new Set(ids), valid };
  }

  tableOf<Value>(key: string, build: () => z.ZodType<Value>): Table<Value> {
    const schema = onDemand(build);
    return this.table(key, (raw, path) => this.read(schema(), raw, path));
  }
}
