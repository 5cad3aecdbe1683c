import type { Row, Sheet } from "@fixity/editing";
import { Pencil, Trash2 } from "lucide-react";
import { memo, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from "react";
import { Button } from "../../_ui/button";
import { cursorAt } from "./cursor";
import type { GridState } from "./use-grid";

export const ROW_HEIGHT = 26;

interface Props {
  gridId: string;
  sheet: Sheet;
  grid: GridState;
  index: number;
  isSelected: boolean;
  onOpen?: (row: Row) => void;
  /** Gives the focus back to the grid. */
  onDone: () => void;
}

function CellEditor({ gridId, sheet, grid, onDone }: Props) {
  const column = sheet.columns[grid.cursor.column];
  function onKeyDown(event: KeyboardEvent) {
    const { key, shiftKey } = event;
    if (key !== "Enter" && key !== "Tab" && key !== "Escape") return;
    event.preventDefault();
    if (key === "Escape") grid.cancel();
    else if (!grid.commit(key === "Enter" ? "down" : shiftKey ? "left" : "right")) return;
    onDone();
  }
  return (
    <input
      autoFocus
      aria-label={column.title}
      aria-invalid={grid.problem !== undefined}
      value={grid.typed}
      list={column.suggestions && `${gridId}-words`}
      autoComplete="off"
      spellCheck={false}
      className="absolute inset-0 size-full bg-panel px-2.5 aria-invalid:outline-danger"
      onChange={({ target }) => grid.setTyped(target.value)}
      onKeyDown={onKeyDown}
      // Focus goes to the grid itself only by a key or a click that has dealt with the text.
      onBlur={({ relatedTarget }) => relatedTarget?.id !== gridId && grid.commit()}
    />
  );
}

interface CellProps {
  /** Only the cursor's cell has one. */
  id?: string;
  isInRange: boolean;
  isNumeric?: boolean;
  isDerived?: boolean;
  children: ReactNode;
}

/** Its row hears its events, so that an edit renders only the cells that it changes. */
const Cell = memo(function Cell({ id, isInRange, isNumeric, isDerived, children }: CellProps) {
  return (
    <td
      role="gridcell"
      id={id}
      aria-selected={isInRange}
      aria-readonly={isDerived}
      className={`overflow-clip border-r border-b border-line/60 px-2.5 text-ellipsis whitespace-nowrap -outline-offset-2 outline-accent first:pl-4 first:font-medium group-focus-within/grid:aria-selected:bg-accent/10 ${id ? "relative group-focus-within/grid:outline-2" : ""} ${isNumeric ? "text-right" : ""} ${isDerived ? "text-muted" : ""}`}
    >
      {children}
    </td>
  );
});

const NEW = <span className="font-normal text-muted">New…</span>;

export function GridRow(props: Props) {
  const { gridId, sheet, grid, index, isSelected, onOpen } = props;
  const { cursor, range, typed } = grid;
  const row = grid.rows.at(index);
  const [isHovered, setHovered] = useState(false);

  const inCell = (handle: (column: number, event: MouseEvent) => void) => (event: MouseEvent) => {
    const column = (event.target as Element).closest("td")?.cellIndex;
    if (column !== undefined && column < sheet.columns.length) handle(column, event);
  };

  function onMouseDown(column: number, event: MouseEvent) {
    if (event.target instanceof HTMLInputElement || event.button !== 0) return;
    if (!grid.commit()) return event.preventDefault();
    grid.moveTo({ ...cursorAt(index, column), ...(event.shiftKey && { anchor: cursor.anchor }) });
  }

  function onMouseOver(column: number, { buttons }: MouseEvent) {
    if (buttons === 1 && document.activeElement?.id === gridId) grid.moveTo({ ...cursor, row: index, column });
  }

  function onDoubleClick(column: number) {
    if (grid.isEditable(sheet.columns[column])) grid.setTyped(typed ?? grid.textAt(index, column));
    else if (row) onOpen?.(row);
  }

  return (
    <tr
      aria-rowindex={index + 2}
      aria-current={isSelected || undefined}
      style={{ height: ROW_HEIGHT }}
      className="hover:bg-wash/60 aria-[current]:bg-accent/10"
      onMouseEnter={() => setHovered(true)}
      onMouseLeave={() => setHovered(false)}
      onMouseDown={inCell(onMouseDown)}
      onMouseOver={inCell(onMouseOver)}
      onDoubleClick={inCell(onDoubleClick)}
    >
      {sheet.columns.map(({ key, isNumeric, isDerived }, column) => {
        const isActive = index === cursor.row && column === cursor.column;
        const isInRange = index >= range.top && index <= range.bottom && column >= range.left && column <= range.right;
        const text = grid.textAt(index, column) || (!row && column === 0 && NEW);
        return (
          <Cell key={key} id={isActive ? `${gridId}-active` : undefined} {...{ isInRange, isNumeric, isDerived }}>
            {isActive && typed !== undefined ? (
              <>
                {text}
                <CellEditor {...props} />
              </>
            ) : (
              text
            )}
          </Cell>
        );
      })}
      <td role="gridcell" className="border-b border-line/60 pl-1">
        {row && isHovered && (
          <span className="flex">
            {onOpen && (
              <Button
                look="quiet"
                small
                tabIndex={-1}
                icon={Pencil}
                label="Open (Shift+Enter)"
                onClick={() => onOpen(row)}
              />
            )}
            <Button
              look="quiet"
              small
              tabIndex={-1}
              icon={Trash2}
              label="Delete the row"
              onClick={() => grid.perform("Delete", sheet.remove([row]))}
            />
          </span>
        )}
      </td>
    </tr>
  );
}
