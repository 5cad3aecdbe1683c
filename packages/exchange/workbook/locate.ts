/** From a fault of the model back to the cell that it came from. */
import { formatFault, type Fault, type Path } from "@fixity/model";
import type { FileFault } from "../unreadable";
import type { SheetFacts } from "./facts";
import { pathInEntry } from "./read-entry";

type Place = Omit<FileFault, "message">;

function placesIn(sheets: SheetFacts[]): Map<string, Place> {
  const places = new Map<string, Place>();
  for (const sheet of sheets) {
    const { layout, table, entries, columns = [] } = sheet;
    const loadsSoFar = new Map<string, number>();
    for (const { id, row, facts } of entries) {
      const index = loadsSoFar.get(id) ?? 0;
      loadsSoFar.set(id, index + 1);
      const root: Path =
        layout.id === "model" ? [] : layout.id === "loads" ? ["loadCases", id, "loads", index] : [layout.id, id];
      const mark = (path: Path, place: Place) => places.set(JSON.stringify([...root, ...path]), place);
      if (root.length) mark([], table.placeOf(row.row));
      for (const [{ column }, path] of columns) mark(pathInEntry(sheet, path), table.placeOf(row.row, column));
      // From the last, so that a fault of a whole part points at its first row.
      for (const fact of facts.toReversed()) {
        const path = pathInEntry(sheet, fact.path);
        for (let depth = path.length; depth >= Math.min(1, path.length); depth--)
          mark(path.slice(0, depth), table.placeOf(fact.row.row, fact.heading.column));
      }
    }
  }
  return places;
}

export function located(faults: Fault[], sheets: SheetFacts[]): FileFault[] {
  const places = placesIn(sheets);
  return faults.map((fault) => {
    const prefixes = fault.path.map((_, cut) => JSON.stringify(fault.path.slice(0, fault.path.length - cut)));
    const place = prefixes.map((key) => places.get(key)).find(Boolean);
    return { ...place, message: place ? formatFault(fault) : `elsewhere in the model, ${formatFault(fault)}` };
  });
}
