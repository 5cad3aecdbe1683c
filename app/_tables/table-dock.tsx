"use client";
import { useState, type PointerEvent, type ReactNode } from "react";
import { amend, useAddress } from "../_project/address";
import { Choices, Toolbar } from "../_ui/choices";
import { DataTable, type Selecting } from "./data-table";
import type { Table } from "@/packages/views/table";

const LOWEST = 41;
const KEY_STEPS: Partial<Record<string, number>> = { ArrowUp: 40, ArrowDown: -40 };

export interface Panel {
  title: string;
  note?: string;
  content: ReactNode;
  /** Takes the place of `content`, in a panel that can be filtered. */
  filtered?: (filter: string) => ReactNode;
}

export const UNLINKED: Selecting = { selection: null, onSelect: () => {} };

export const tablePanel = (table: Table, selecting = UNLINKED): Panel => ({
  title: table.title,
  note: table.note,
  content: <DataTable key={table.title} table={table} {...selecting} />,
  filtered: (filter) => <DataTable key={table.title} {...{ table, filter, ...selecting }} />,
});

const FILTER_HINT = "Words to find, or a test such as |My| > 50. Part several with a semicolon.";

/** The panels under the drawing. Its top edge can be dragged. If `linked`, the address holds the open panel. */
export function Dock({ panels, linked }: { panels: Panel[]; linked?: boolean }) {
  const { address } = useAddress();
  const [title, setTitle] = useState(linked ? address.table : undefined);
  const [filters, setFilters] = useState<Partial<Record<string, string>>>({});
  const [height, setHeight] = useState<number>();
  const panel = panels.find((candidate) => candidate.title === title) ?? panels[0];
  const filter = filters[panel.title] ?? "";
  const resize = (wanted: number) => setHeight(Math.max(LOWEST, Math.min(wanted, window.innerHeight * 0.7)));
  const dockOf = (handle: Element) => (handle.parentElement ?? handle).getBoundingClientRect();

  function drag({ currentTarget, pointerId, clientY }: PointerEvent) {
    if (currentTarget.hasPointerCapture(pointerId)) resize(dockOf(currentTarget).bottom - clientY);
  }

  return (
    <section
      aria-label="Tables"
      style={{ height: height ?? "clamp(170px, 28vh, 320px)" }}
      className="relative flex shrink-0 flex-col border-t bg-panel"
    >
      <div
        role="separator"
        aria-label="Height of the tables"
        aria-valuenow={height ?? 0}
        aria-valuemax={2000}
        tabIndex={0}
        onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
        onPointerMove={drag}
        onKeyDown={({ key, currentTarget }) => KEY_STEPS[key] && resize(dockOf(currentTarget).height + KEY_STEPS[key])}
        className="absolute inset-x-0 -top-1 z-10 h-1.5 cursor-row-resize touch-none hover:bg-accent/40"
      />
      <Toolbar>
        <Choices
          label="Table"
          choices={panels.map(({ title }) => ({ id: title, text: title }))}
          chosen={panel.title}
          onChoose={(table) => {
            setTitle(table);
            if (linked) amend({ table });
          }}
        />
        <p title={panel.note} className="w-0 flex-1 truncate text-right text-xs text-muted">
          <span className={panel.filtered ? "max-2xl:hidden" : ""}>{panel.note}</span>
        </p>
        {panel.filtered && (
          <input
            type="search"
            aria-label="Filter the table"
            placeholder="Filter"
            title={FILTER_HINT}
            value={filter}
            onChange={({ target }) => setFilters({ ...filters, [panel.title]: target.value })}
            className="h-7 w-36 shrink-0 rounded-md border border-edge bg-panel px-2 max-sm:w-20"
          />
        )}
      </Toolbar>
      {panel.filtered?.(filter) ?? panel.content}
      {panel.filtered && panel.note && (
        <p className="border-t px-4.5 py-0.5 text-xs text-muted 2xl:hidden">{panel.note}</p>
      )}
    </section>
  );
}

export function TableDock({ tables, ...selecting }: { tables: Table[] } & Selecting) {
  return <Dock linked panels={tables.map((table) => tablePanel(table, selecting))} />;
}
