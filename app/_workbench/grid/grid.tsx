import { cellText, type Row, type Sheet } from "@fixity/editing";
import { useVirtualizer } from "@tanstack/react-virtual";
import { ArrowDown, ArrowUp } from "lucide-react";
import { useEffect, useEffectEvent, useId, useMemo, useState } from "react";
import { keyOf } from "@/packages/views/drawing/selection";
import { Notice } from "../../_ui/notice";
import { useBench } from "../bench";
import { Suggestions } from "../fields/text-input";
import { GridRow, ROW_HEIGHT } from "./grid-row";
import { useGrid } from "./use-grid";

/** In pixels, from the longest text, so that columns hold still while rows scroll by. */
function widthsOf({ columns, rows }: Sheet): number[] {
  return columns.map((column) => {
    const heading = column.title.length + (column.unit?.length ?? 0) + 1;
    const longest = rows.reduce((most, row) => Math.max(most, cellText(row, column).length), Math.max(heading, 6));
    return Math.min(longest, column.isDerived ? 70 : 30) * 8.2 + 28;
  });
}

/** Not by the virtualiser, which learns of a scroll a frame late and would then move a row from under the pointer. */
function reveal(box: HTMLElement, row: number) {
  const atTop = row * ROW_HEIGHT;
  const atBottom = atTop + 2 * ROW_HEIGHT - box.clientHeight;
  box.scrollTop = Math.min(Math.max(box.scrollTop, atBottom), atTop);
}

export function Grid({ sheet, onOpen }: { sheet: Sheet; onOpen?: (row: Row) => void }) {
  const gridId = useId();
  const { selected } = useBench();
  const grid = useGrid(sheet, onOpen);
  const { rows, count, cursor, sort } = grid;
  const [table, setTable] = useState<HTMLElement | null>(null);
  const widths = useMemo(() => widthsOf(sheet), [sheet]);
  const keys = useMemo(() => new Set(selected.map(keyOf)), [selected]);
  const isSelected = (row: Row | undefined) => row?.target !== undefined && keys.has(keyOf(row.target));
  // eslint-disable-next-line react-hooks/incompatible-library -- Nothing that it returns is memoised.
  const virtual = useVirtualizer({
    ...{ count, overscan: 12, paddingStart: ROW_HEIGHT },
    getScrollElement: () => table?.parentElement ?? null,
    estimateSize: () => ROW_HEIGHT,
    useFlushSync: false,
  });

  const follow = useEffectEvent(() => {
    const hasFocus = table?.contains(document.activeElement);
    const index = hasFocus ? cursor.row : rows.findIndex(isSelected);
    if (table?.parentElement && index >= 0 && index < count) reveal(table.parentElement, index);
    if (hasFocus) document.getElementById(`${gridId}-active`)?.scrollIntoView({ block: "nearest", inline: "nearest" });
  });
  useEffect(() => follow(), [table, keys, cursor.row, cursor.column, grid.problem, grid.isPending]);

  // A table that is not editable text gets no clipboard events of its own.
  const onClipboard = useEffectEvent((event: ClipboardEvent) => {
    if (document.activeElement !== table || !event.clipboardData) return;
    event.preventDefault();
    if (event.type === "copy") event.clipboardData.setData("text/plain", grid.copied());
    else grid.paste(event.clipboardData.getData("text/plain"));
  });
  useEffect(() => {
    const stop = new AbortController();
    for (const type of ["copy", "paste"] as const) document.addEventListener(type, (event) => onClipboard(event), stop);
    return () => stop.abort();
  }, []);

  const shown = virtual.getVirtualItems().map(({ index }) => index);
  const [above, below] = [shown.at(0) ?? 0, count - 1 - (shown.at(-1) ?? -1)];
  const words = grid.typed !== undefined && sheet.columns[cursor.column].suggestions;
  return (
    <>
      <div className="min-h-0 flex-1 overflow-auto [overflow-anchor:none]">
        <table
          ref={setTable}
          id={gridId}
          role="grid"
          tabIndex={0}
          aria-label={sheet.title}
          aria-rowcount={count + 1}
          aria-multiselectable
          aria-activedescendant={shown.includes(cursor.row) ? `${gridId}-active` : undefined}
          onKeyDown={(event) => event.target === event.currentTarget && grid.onKeyDown(event)}
          style={{ minWidth: widths.reduce((sum, width) => sum + width, 56) }}
          className="group/grid w-full table-fixed border-separate border-spacing-0 outline-none! select-none"
        >
          <thead className="sticky top-0 z-1 bg-panel text-xs">
            <tr style={{ height: ROW_HEIGHT }}>
              {sheet.columns.map(({ key, title, unit, isNumeric }, column) => {
                const sense = sort?.column === column ? sort.sense : 0;
                const Arrow = sense > 0 ? ArrowUp : ArrowDown;
                return (
                  <th
                    key={key}
                    scope="col"
                    style={{ width: widths[column] }}
                    aria-sort={sense ? (sense > 0 ? "ascending" : "descending") : undefined}
                    className="border-b p-0 first:pl-1.5"
                  >
                    <button
                      type="button"
                      className={`flex h-6 w-full items-center gap-1 overflow-hidden px-2.5 font-semibold whitespace-nowrap hover:bg-wash ${isNumeric ? "justify-end" : ""}`}
                      onClick={() => grid.setSort(sense < 0 ? null : { column, sense: sense ? -1 : 1 })}
                    >
                      {title} {unit && <span className="font-normal text-muted">{unit}</span>}
                      {sense !== 0 && <Arrow size={11} />}
                    </button>
                  </th>
                );
              })}
              <td className="border-b" />
            </tr>
          </thead>
          <tbody>
            {above > 0 && <tr aria-hidden style={{ height: above * ROW_HEIGHT }} />}
            {shown.map((index) => (
              <GridRow
                key={index}
                {...{ gridId, sheet, grid, index, onOpen }}
                isSelected={isSelected(rows.at(index))}
                onDone={() => table?.focus({ preventScroll: true })}
              />
            ))}
            {below > 0 && <tr aria-hidden style={{ height: below * ROW_HEIGHT }} />}
          </tbody>
        </table>
        {count === 0 && <p className="px-4 py-2 text-muted">None yet.</p>}
      </div>
      {words && <Suggestions id={`${gridId}-words`} words={words} />}
      {(grid.problem ?? grid.isPending) && (
        <Notice band level={grid.problem ? "danger" : "neutral"}>
          {grid.problem ?? "Enter adds the row."}
        </Notice>
      )}
    </>
  );
}
