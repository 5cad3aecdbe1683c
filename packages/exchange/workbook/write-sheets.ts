import { asEntry, defined, type ModelDocument } from "@fixity/editing";
import { isRecord, looseName, type Path } from "@fixity/model";
import type { Cell } from "../files/grid";
import { ENTRIES } from "../schema/document";
import { text } from "../schema/fields";
import { Slot } from "../schema/slot";
import { unitOf } from "./cell-units";
import { CONTINUED, isRemark, isTotal, LONG_HEADINGS } from "./headings";
import { columnPaths, columnTitle, pathText } from "./paths";
import { isPlainJointId } from "./restraint-cell";
import type { TableLayout } from "./tables";
import { leavesOf, writeCell } from "./write-cell";

const ID = new Slot([text]);
/** Well within what one cell of a spreadsheet holds, even if each character takes two. */
const CHUNK = /.{1,16000}/gsu;

/** The rows of a table, each with its id. */
function entriesOf(document: ModelDocument, { id, toRow = (entry) => entry }: TableLayout): [string, unknown][] {
  const cases = Object.entries(document.loadCases ?? {});
  if (id === "loads")
    return cases.flatMap(([name, { loads = [] }]) => loads.map((load): [string, unknown] => [name, toRow(load)]));
  if (id === "loadCases")
    return cases.map(([name, entry]) => [name, entry.loads?.length ? defined(entry, "loads") : entry]);
  if (id !== "model") return Object.entries(asEntry(document[id])).map(([name, entry]) => [name, toRow(entry)]);
  const filled = Object.keys(ENTRIES).filter((key) => Object.keys(asEntry(document[key])).length > 0);
  return [["", defined(document, ...filled)]];
}

/** Quoted where it would pass for a heading or a sum. */
const idCell = (id: string, { idTitle = "" }: TableLayout) =>
  id === idTitle || isTotal(id) ? JSON.stringify(id) : writeCell(id, ID);

function longRows(document: ModelDocument, layout: TableLayout): Cell[][] {
  const { idTitle, slot } = layout;
  const rows = entriesOf(document, layout).flatMap(([id, entry]) => {
    const leaves = leavesOf(entry);
    const name = idTitle === undefined ? [] : [idCell(id, layout)];
    return leaves.flatMap(([path, value]) => {
      const place = slot.along(path);
      const cell = writeCell(value, place);
      const [first, ...rest] = typeof cell === "string" ? (cell.match(CHUNK) ?? []) : [cell];
      const hasNumbers = [value].flat().some((item) => typeof item === "number") || place.of("text")[0]?.isInModelUnits;
      return [
        [...name, pathText(path), first ?? null, hasNumbers ? unitOf(place, document.units) : null],
        ...rest.map((chunk) => [...name, CONTINUED, chunk, null]),
      ];
    });
  });
  return [[...(idTitle === undefined ? [] : [idTitle]), ...LONG_HEADINGS], ...rows];
}

/** A load case's id heads its column, in quotes if it would be read as something else. */
function caseTitle(id: string): string {
  const isPlain = /^[^\s"]+( [^\s"]+)*$/.test(id) && !isRemark(id) && !/^(load)?combination$/.test(looseName(id));
  return isPlain
    ? id
    : JSON.stringify(id).replace(/\s/g, (space) => `\\u${space.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function wideRows(document: ModelDocument, layout: TableLayout): Cell[][] {
  const { id, idTitle = "", slot, usual = "" } = layout;
  const entries = entriesOf(document, layout).map(([name, entry]) => ({
    name,
    values: new Map(leavesOf(entry).map(([path, value]) => [pathText(path), value])),
  }));
  const used = new Set(entries.flatMap(({ values }) => [...values.keys()]));
  const first = usual.split(" ");
  const paths: Path[] =
    id === "combinations"
      ? Object.keys(document.loadCases ?? {}).map((name) => [name])
      : [
          ...first.map((key) => [key]),
          ...columnPaths(slot).filter((path) => used.has(pathText(path)) && !first.includes(pathText(path))),
        ];
  const columns = paths.map((path) => {
    const unit = unitOf(slot.along(path), document.units);
    const title = id === "combinations" ? caseTitle(String(path[0])) : columnTitle(path);
    return { key: pathText(path), slot: slot.along(path), title: unit ? `${title} [${unit}]` : title };
  });
  const isEnd = (key: string) => id === "members" && (key === "start" || key === "end");
  const cellOf = (value: unknown, column: (typeof columns)[number]) => {
    if (value === undefined) return null;
    // A joint's id that looks like a stiffness or like "rigid" must not be read as one.
    const isOdd = isEnd(column.key) && !isRecord(value) && value !== "pinned" && !isPlainJointId(String(value));
    return isOdd ? JSON.stringify(value) : writeCell(value, column.slot);
  };
  return [
    [idTitle, ...columns.map(({ title }) => title)],
    ...entries.map(({ name, values }) => [
      idCell(name, layout),
      ...columns.map((column) => cellOf(values.get(column.key), column)),
    ]),
  ];
}

/** One table as rows under their headings. It reads back as exactly what the model holds. */
export const tableRows = (document: ModelDocument, layout: TableLayout) =>
  layout.usual === undefined ? longRows(document, layout) : wideRows(document, layout);
