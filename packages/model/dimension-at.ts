import { checkModel } from "./check";
import type { Path } from "./fault";
import { atPath } from "./study";
import { DIMENSIONS } from "./units";
import type { Dimension } from "./units";

const known = new WeakMap<object, Map<string, Dimension | undefined>>();

/** The model's own check knows what each key measures, and says so when it is given something else. */
function probe(document: object, path: Path): Dimension | undefined {
  const copy: unknown = JSON.parse(JSON.stringify(document));
  const holder = atPath(copy, path.slice(0, -1));
  if (typeof holder !== "object" || holder === null) return undefined;
  Reflect.set(holder, path[path.length - 1], "1 N/°C");
  const checked = checkModel(copy);
  const isNamed = ({ name }: Dimension) =>
    !checked.ok && checked.faults.some(({ message }) => message.endsWith(`not ${name}`));
  return Object.values(DIMENSIONS).find(isNamed);
}

/** What the value at `path` of a valid document measures; undefined for a plain number or a name. */
export function dimensionAt(document: object, path: Path): Dimension | undefined {
  const found = known.get(document) ?? new Map<string, Dimension | undefined>();
  known.set(document, found);
  const key = JSON.stringify(path);
  if (!found.has(key)) found.set(key, probe(document, path));
  return found.get(key);
}
