"use client";
import { ArrowDown, ArrowUp } from "lucide-react";
import { useVirtualizer } from "@tanstack/react-virtual";
import { memo, useEffect, useMemo, useRef, useState, type KeyboardEvent } from "react";
import { isSame, type Selection } from "@/packages/views/drawing/selection";
import { filterRows } from "./filter";
import { cellFormats, columnLengths, sortRows, type Cell, type Column, type Table } from "@/packages/views/table";

const ROW_HEIGHT = 26;
/** Rows kept beyond each edge of the window, so that a quick scroll finds them there. */
const OVERSCAN = 40;
const TONES = { muted: "text-muted", danger: "*:nth-last-2:font-medium *:nth-last-2:text-danger" };

export interface Selecting {
  selection: Selection | null;
  onSelect: (selection: Selection | null) => void;
}

interface Props extends Selecting {
  table: Table;
  /** As `filterRows` reads it. */
  filter?: string;
}

interface CellsProps {
  cells: Cell[];
  columns: Column[];
  formats: ((cell: Cell) => string)[];
}

/** A scroll then renders only the rows that it brings. */
const Cells = memo(function Cells({ cells, columns, formats }: CellsProps) {
  return cells.map((cell, column) => (
    <td
      key={column}
      className={`border-b border-line/60 px-3 first:pl-4.5 first:font-medium ${columns[column].figures === undefined ? "" : "text-right"}`}
    >
      {formats[column](cell)}
    </td>
  ));
});

export function DataTable({ table, filter = "", selection, onSelect }: Props) {
  const scroller = useRef<HTMLDivElement>(null);
  const [sort, setSort] = useState<{ column: number; sense: 1 | -1 } | null>(null);
  const formats = useMemo(() => cellFormats(table), [table]);
  const { rows: kept, fault } = useMemo(() => filterRows(table, filter, formats), [table, filter, formats]);
  const rows = useMemo(() => (sort ? sortRows(kept, sort.column, sort.sense) : kept), [kept, sort]);
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing of it is passed on or memoised
  const inPage = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: OVERSCAN,
    initialRect: { width: 0, height: ROW_HEIGHT },
  }).getVirtualItems();
  // Set from all rows, so that columns hold still while the window of rows moves.
  const widths = useMemo(() => columnLengths(table, formats), [table, formats]);
  const isSelected = (index: number) => selection !== null && isSame(rows[index].target, selection);

  useEffect(() => {
    const element = scroller.current;
    if (!element || !selection) return;
    const tops = rows.flatMap(({ target }, index) => (isSame(target, selection) ? [index * ROW_HEIGHT] : []));
    const last = element.scrollTop + element.clientHeight - 2 * ROW_HEIGHT;
    if (tops.length === 0 || tops.some((top) => top >= element.scrollTop && top <= last)) return;
    element.scrollTop = tops[0] - element.clientHeight / 3;
    // Sorting leaves the reader at the top of the new order.
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [selection]);

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === "Escape") onSelect(null);
    if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
    const targets = (event.key === "ArrowDown" ? rows : rows.toReversed()).flatMap(({ target }) => target ?? []);
    const next = targets[targets.findLastIndex((target) => isSame(target, selection)) + 1];
    if (!next) return;
    event.preventDefault();
    onSelect(next);
  }

  const first = inPage.at(0)?.index ?? 0;
  const shown = rows.slice(first, first + inPage.length);
  const below = rows.length - first - shown.length;
  return (
    <>
      <div
        ref={scroller}
        tabIndex={0}
        onKeyDown={onKeyDown}
        className="min-h-0 flex-1 overflow-auto [overflow-anchor:none]"
      >
        <table
          aria-label={table.title}
          aria-rowcount={rows.length + 1}
          className="w-full border-separate border-spacing-0 whitespace-nowrap"
        >
          <thead className="sticky top-0 bg-panel text-xs">
            <tr>
              {table.columns.map(({ title, unit, figures }, column) => {
                const sense = sort?.column === column ? sort.sense : 0;
                const Arrow = sense > 0 ? ArrowUp : ArrowDown;
                return (
                  <th
                    key={column}
                    scope="col"
                    aria-sort={sense ? (sense > 0 ? "ascending" : "descending") : undefined}
                    className="border-b p-0 first:pl-1.5"
                  >
                    <button
                      type="button"
                      style={{ minWidth: `calc(${Math.min(Math.max(widths[column], 6), 48) * 6.8}px + 1.5rem)` }}
                      className={`flex h-6.5 w-full items-center gap-1 px-3 font-semibold hover:bg-wash ${figures === undefined ? "" : "justify-end"}`}
                      onClick={() => setSort(sense < 0 ? null : { column, sense: sense ? -1 : 1 })}
                    >
                      {title} {unit && <span className="font-normal text-muted">{unit}</span>}
                      {sense !== 0 && <Arrow size={11} />}
                    </button>
                  </th>
                );
              })}
              <td className="w-full border-b" />
            </tr>
          </thead>
          <tbody>
            {first > 0 && <tr aria-hidden style={{ height: first * ROW_HEIGHT }} />}
            {shown.map(({ cells, target, tone }, offset) => (
              <tr
                key={first + offset}
                aria-rowindex={first + offset + 2}
                aria-current={isSelected(first + offset) || undefined}
                style={{ height: ROW_HEIGHT }}
                onClick={() => target && onSelect(target)}
                className={`hover:bg-wash aria-[current]:bg-accent/12 ${target ? "cursor-pointer" : ""} ${tone ? TONES[tone] : ""}`}
              >
                <Cells {...{ cells, formats }} columns={table.columns} />
                <td className="border-b border-line/60" />
              </tr>
            ))}
            {below > 0 && <tr aria-hidden style={{ height: below * ROW_HEIGHT }} />}
          </tbody>
        </table>
        {table.rows.length === 0 && <p className="px-4.5 py-3 text-muted">None.</p>}
      </div>
      {filter.trim() && (
        <p role="status" className={`border-t px-4.5 py-1 text-xs ${fault ? "text-danger" : "text-muted"}`}>
          {fault ? `Not filtered. ${fault}` : `${rows.length} of ${table.rows.length} rows pass the filter.`}
        </p>
      )}
    </>
  );
}
