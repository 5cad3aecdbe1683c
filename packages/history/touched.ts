import { DIMENSIONS, readQuantity } from "@fixity/model";
import { keysOf, leavesOf, valueAt } from "./values";

export interface Touched {
  added: string[];
  removed: string[];
  changed: string[];
}

function sorted(table: string, before: unknown, after: unknown, isChanged: (id: string) => boolean): Touched {
  const touched: Touched = { added: [], removed: [], changed: [] };
  for (const id of keysOf(valueAt(after, table), valueAt(before, table))) {
    if (valueAt(before, table, id) === undefined) touched.added.push(id);
    else if (valueAt(after, table, id) === undefined) touched.removed.push(id);
    else if (isChanged(id)) touched.changed.push(id);
  }
  return touched;
}

/** The nodes of some diaphragms. The document need not be valid, so a height that cannot be read matches none. */
function tiedNodes(document: unknown, counts: (diaphragm: string) => boolean): Set<unknown> {
  const unit = String(valueAt(document, "units", "length"));
  const metres = (written: unknown) => {
    const read = readQuantity(typeof written === "number" ? `${written} ${unit}` : String(written), DIMENSIONS.length);
    return "value" in read ? read.value : NaN;
  };
  const atLevel = (level: number) =>
    keysOf(valueAt(document, "nodes")).filter(
      (id) => Math.abs(metres(leavesOf(valueAt(document, "nodes", id))[2]) - level) <= 1e-3,
    );
  const diaphragms = keysOf(valueAt(document, "diaphragms"))
    .filter(counts)
    .map((id) => valueAt(document, "diaphragms", id));
  return new Set(
    diaphragms.flatMap((own) => (valueAt(own, "nodes") ? leavesOf(own) : atLevel(metres(valueAt(own, "level"))))),
  );
}

/** A member is also changed by its section, material, joints, nodes and loads; a node by its support, diaphragm and loads. */
export function touchedBy(paths: string[][], before: unknown, after: unknown): Record<"members" | "nodes", Touched> {
  const entries = new Set(paths.map(([table, id]) => `${table} ${id}`));
  const loaded = new Set(paths.filter((path) => path[2] === "loads").map((path) => `${path[3]} ${path[4]}`));
  const hasNewUnits = paths.some(([key]) => key === "units");
  const has = (table: string, ...ids: unknown[]) =>
    ids.some((id) => typeof id === "string" && entries.has(`${table} ${id}`));

  function isMemberChanged(id: string) {
    const field = (key: string) => valueAt(after, "members", id, key);
    return (
      has("members", id) ||
      loaded.has(`member ${id}`) ||
      has("sections", field("section")) ||
      has("materials", field("material")) ||
      has("nodes", field("from"), field("to")) ||
      has("joints", ...leavesOf([field("start"), field("end")]))
    );
  }
  const [wasTied, isTied] = [before, after].map((document) => tiedNodes(document, (id) => has("diaphragms", id)));
  const isNodeChanged = (id: string) =>
    wasTied.has(id) !== isTied.has(id) ||
    has("nodes", id) ||
    has("supports", id) ||
    loaded.has(`node ${id}`) ||
    has("joints", ...leavesOf(valueAt(after, "supports", id)));

  return {
    members: sorted("members", before, after, (id) => hasNewUnits || isMemberChanged(id)),
    nodes: sorted("nodes", before, after, (id) => hasNewUnits || isNodeChanged(id)),
  };
}
