import { useEffect, useEffectEvent } from "react";
import type { Command } from "./commands";

const SYNONYMS: Partial<Record<string, string>> = { Backspace: "Delete", "Ctrl+Y": "Ctrl+Shift+Z" };
/** These mean nothing to a field, so they work from inside one. */
const ANYWHERE = ["Ctrl+K", "Ctrl+S", "Ctrl+Enter", "Escape"];

function keysOf({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  const name = key.length === 1 ? key.toUpperCase() : key;
  const keys = [(ctrlKey || metaKey) && "Ctrl", altKey && "Alt", shiftKey && "Shift", name].filter(Boolean).join("+");
  return SYNONYMS[keys] ?? keys;
}

export function useShortcuts(commands: Command[]) {
  const run = useEffectEvent((keys: string) => commands.find((each) => each.keys === keys && !each.isDisabled)?.run());
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    // Autofill sends events with no key.
    if (event.defaultPrevented || !event.key || document.querySelector("dialog[open], :popover-open")) return;
    const keys = keysOf(event);
    if (!commands.some((command) => command.keys === keys)) return;
    const target = event.target instanceof HTMLElement ? event.target : document.body;
    const holdsTyping = target.matches("textarea, input:not([type=checkbox], [data-settled])");
    const isInControl = target.matches("input, textarea, select") || target.closest("form") !== null;
    // A field beside the workbench, such as a comment, has its own use for every key.
    if (isInControl && !target.closest("main")) return;
    if (!ANYWHERE.includes(keys) && (keys.endsWith("+Z") ? holdsTyping : isInControl)) return;
    event.preventDefault();
    if (!holdsTyping || keys === "Escape") return run(keys);
    // Leaving the field commits it, and the command must see the model after that.
    target.blur();
    setTimeout(() => run(keys));
  });
  useEffect(() => {
    const stop = new AbortController();
    window.addEventListener("keydown", (event) => onKeyDown(event), stop);
    return () => stop.abort();
  }, []);
}
