"use client";
import { useState, type PointerEvent } from "react";
import { Choices, Toolbar } from "../_ui/choices";
import { DataTable, type Selecting } from "./data-table";
import type { Table } from "./table";

const LOWEST = 41;
const KEY_STEPS: Partial<Record<string, number>> = { ArrowUp: 40, ArrowDown: -40 };

/** The tables under the drawing. Its top edge can be dragged. */
export function TableDock({ tables, ...selecting }: { tables: Table[] } & Selecting) {
  const [title, setTitle] = useState<string>();
  const [height, setHeight] = useState<number>();
  const table = tables.find((candidate) => candidate.title === title) ?? tables[0];
  const resize = (wanted: number) => setHeight(Math.max(LOWEST, Math.min(wanted, window.innerHeight * 0.7)));
  const dockOf = (handle: Element) => (handle.parentElement ?? handle).getBoundingClientRect();

  function drag({ currentTarget, pointerId, clientY }: PointerEvent) {
    if (currentTarget.hasPointerCapture(pointerId)) resize(dockOf(currentTarget).bottom - clientY);
  }

  return (
    <section
      aria-label="Tables"
      style={{ height: height ?? "clamp(150px, 28vh, 320px)" }}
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
          choices={tables.map(({ title }) => ({ id: title, text: title }))}
          chosen={table.title}
          onChoose={setTitle}
        />
        <p title={table.note} className="w-0 flex-1 truncate pr-2 text-right text-xs text-muted">
          {table.note}
        </p>
      </Toolbar>
      <DataTable key={table.title} table={table} {...selecting} />
    </section>
  );
}
