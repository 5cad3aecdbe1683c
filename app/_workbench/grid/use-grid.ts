import {
  addRow,
  cellText,
  fill,
  readCells,
  setCell,
  writeCells,
  type Edit,
  type Row,
  type Sheet,
} from "@fixity/editing";
import { useMemo, useState, type KeyboardEvent } from "react";
import { useBench } from "../bench";
import { clamped, cursorAt, rangeOf, stepped, type Cursor } from "./cursor";

const NATURAL = new Intl.Collator("en", { numeric: true });

function sorted(sheet: Sheet, sort: { column: number; sense: 1 | -1 } | null): Row[] {
  const column = sort && sheet.columns.at(sort.column);
  if (!column) return sheet.rows;
  return sheet.rows.toSorted((first, second) => {
    const [a, b] = [cellText(first, column), cellText(second, column)];
    return sort.sense * (Number(a) - Number(b) || NATURAL.compare(a, b));
  });
}

/** What the keys and the clipboard do to a sheet. The row after the last is for typing a new one. */
export function useGrid(sheet: Sheet, onOpen: ((row: Row) => void) | undefined) {
  const bench = useBench();
  const { columns } = sheet;
  const [sort, setSort] = useState<Parameters<typeof sorted>[1]>(null);
  const rows = useMemo(() => sorted(sheet, sort), [sheet, sort]);
  const count = rows.length + (sheet.save ? 1 : 0);
  const [wanted, setCursor] = useState(cursorAt(0, 0));
  const cursor = clamped(wanted, count, columns.length);
  const range = rangeOf(cursor);
  const inRange = rows.slice(range.top, range.bottom + 1);
  const [typed, setTyped] = useState<string>();
  const [pending, setPending] = useState<Partial<Record<string, string>>>({});
  const [problem, setProblem] = useState<string>();
  const isPending = Object.values(pending).some(Boolean);

  const textAt = (row: number, column: number) =>
    row < rows.length ? cellText(rows[row], columns[column]) : (pending[columns[column].key] ?? "");
  const isEditable = ({ key, isDerived } = columns[cursor.column]) =>
    count > 0 && !isDerived && (Boolean(sheet.save) || key === "id");

  function perform(label: string, edit: Edit): boolean {
    const refusal = bench.perform(label, edit);
    setProblem(refusal);
    return !refusal;
  }

  function cancel() {
    setTyped(undefined);
    setProblem(undefined);
  }

  function moveTo(to: Cursor) {
    const next = clamped(to, count, columns.length);
    const { top, bottom } = rangeOf(next);
    setCursor(next);
    cancel();
    const targets = rows.slice(top, bottom + 1).flatMap(({ target }) => target ?? []);
    if (targets.length) bench.select(targets);
  }

  function add(cells: typeof pending) {
    if (
      !perform(
        "Add a row",
        addRow(
          sheet,
          columns.map(({ key }) => cells[key] ?? ""),
        ),
      )
    )
      return;
    setPending({});
    setCursor(cursorAt(count, 0));
  }

  /** Takes what was typed. Refused text stays in its cell. */
  function commit(then?: "down" | "right" | "left"): boolean {
    if (typed === undefined) return true;
    const { row, column } = cursor;
    if (row === rows.length) {
      const cells = { ...pending, [columns[column].key]: typed };
      setPending(cells);
      if (then === "down") add(cells);
    } else if (typed !== textAt(row, column)) {
      if (!perform(`Change ${columns[column].title}`, setCell(sheet, rows[row], column, typed))) return false;
    }
    setTyped(undefined);
    if (then === "right" || then === "left") setCursor(cursorAt(row, column + (then === "right" ? 1 : -1)));
    else if (then === "down" && row < rows.length) moveTo(cursorAt(row + 1, column));
    return true;
  }

  const everywhere = (text: string) => inRange.map(() => Array<string>(range.right - range.left + 1).fill(text));

  function clear() {
    if (inRange.length === 0) return setPending({ ...pending, [columns[cursor.column].key]: undefined });
    if (range.left === 0) return void perform("Delete", sheet.remove(inRange));
    perform("Clear", fill(sheet, rows, range.top, range.left, everywhere("")));
  }

  function onKeyDown(event: KeyboardEvent) {
    const { key, shiftKey, altKey } = event;
    const isCommand = event.ctrlKey || event.metaKey;
    const next = stepped(cursor, key, shiftKey, isCommand);
    const beside = cursor.column + (shiftKey ? -1 : 1);
    const isNew = cursor.row === rows.length;
    if (next) moveTo(next);
    else if (key === "a" && isCommand) moveTo({ ...cursorAt(0, 0), anchor: [rows.length - 1, columns.length - 1] });
    else if (isCommand || altKey) return;
    else if (key === "Tab" && beside >= 0 && beside < columns.length && count > 0)
      setCursor(cursorAt(cursor.row, beside));
    else if (key === "Enter" && isNew && isPending) add(pending);
    else if (key === "Enter" && !isNew && (shiftKey || !isEditable())) onOpen?.(rows[cursor.row]);
    else if (key === "Enter" || key === "F2") setTyped(isEditable() ? textAt(cursor.row, cursor.column) : undefined);
    else if (key === "Delete" || key === "Backspace") clear();
    else if (key.length === 1) setTyped(isEditable() ? key : undefined);
    else return;
    event.preventDefault();
  }

  const copied = () =>
    writeCells(inRange.map((row) => columns.slice(range.left, range.right + 1).map((column) => cellText(row, column))));

  function paste(text: string) {
    const block = readCells(text);
    // One value fills the whole range.
    const isOne = block.length === 1 && block[0].length === 1 && inRange.length > 0;
    if (isOne && inRange.length === 1 && range.left === range.right)
      return void perform("Paste", setCell(sheet, inRange[0], range.left, block[0][0]));
    perform("Paste", fill(sheet, rows, range.top, range.left, isOne ? everywhere(block[0][0]) : block));
  }

  return {
    ...{ rows, count, cursor, range, sort, typed, problem, isPending },
    ...{ setSort, setTyped, textAt, isEditable, moveTo, commit, cancel, perform, onKeyDown, copied, paste },
  };
}
export type GridState = ReturnType<typeof useGrid>;
