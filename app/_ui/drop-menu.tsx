"use client";
import { ChevronDown } from "lucide-react";
import { Fragment, useId, useRef, useState, type KeyboardEvent, type MouseEvent } from "react";
import { Button } from "./button";
import { MENU_ITEM_CLASS } from "./menu";

export interface MenuEntry {
  title: string;
  /** Entries in a row that share it stand under it. */
  heading?: string;
  keys?: string;
  isDisabled?: boolean;
  run: () => void;
}

export const Keys = ({ children }: { children: string }) => (
  <kbd className="ml-auto pl-3 font-sans text-xs whitespace-nowrap text-muted">{children}</kbd>
);

const WIDTH = 256;

/** A list of actions under its button. `entries` is called only while it is open. */
export function DropMenu({ title, entries }: { title: string; entries: () => MenuEntry[] }) {
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const [corner, setCorner] = useState<{ top: number; left: number }>();
  const [isOpen, setIsOpen] = useState(false);

  function place({ currentTarget }: MouseEvent) {
    const { bottom, left } = currentTarget.getBoundingClientRect();
    setCorner({ top: Math.min(bottom + 4, innerHeight - 320), left: Math.min(left, innerWidth - WIDTH - 8) });
    setIsOpen(true);
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const items = [...(list.current?.querySelectorAll<HTMLElement>("button:enabled") ?? [])];
    if (!step || items.length === 0) return;
    event.preventDefault();
    items.at((items.findIndex((item) => item === event.target) + step) % items.length)?.focus();
  }

  return (
    <div className="shrink-0" onKeyDown={onKeyDown}>
      <Button look="quiet" popoverTarget={id} onClick={place} className="h-7! gap-0.5! px-2!">
        {title}
        <ChevronDown size={12} />
      </Button>
      <div
        ref={list}
        id={id}
        popover="auto"
        role="group"
        aria-label={title}
        onToggle={({ newState }) => setIsOpen(newState === "open")}
        style={{ ...corner, width: WIDTH, maxHeight: `calc(100dvh - ${(corner?.top ?? 0) + 8}px)` }}
        className="inset-auto rounded-lg border bg-panel p-1 text-ink shadow-lg"
      >
        {isOpen &&
          entries().map(({ title: text, heading, keys, isDisabled, run }, index, all) => (
            <Fragment key={index}>
              {heading && heading !== all[index - 1]?.heading && (
                <p className="px-2 pt-2 pb-0.5 text-xs font-medium text-muted">{heading}</p>
              )}
              <button
                type="button"
                disabled={isDisabled}
                className={`${MENU_ITEM_CLASS} h-7!`}
                onClick={() => {
                  list.current?.hidePopover();
                  run();
                }}
              >
                <span className="truncate">{text}</span>
                {keys && (
                  <span aria-hidden className="ml-auto">
                    <Keys>{keys}</Keys>
                  </span>
                )}
              </button>
            </Fragment>
          ))}
      </div>
    </div>
  );
}
