import type { ReactNode } from "react";

export interface Choice<Id> {
  id: Id;
  text: ReactNode;
  hint?: string;
}

interface Props<Id> {
  label: string;
  choices: Choice<Id>[];
  chosen: Id;
  onChoose: (id: Id) => void;
}

/** A row of buttons of which one is down. */
export function Choices<Id extends string | number>({ label, choices, chosen, onChoose }: Props<Id>) {
  return (
    <div role="group" aria-label={label} className="flex min-w-0 gap-0.5 overflow-x-auto">
      {choices.map(({ id, text, hint }) => (
        <button
          key={id}
          type="button"
          title={hint}
          aria-pressed={id === chosen}
          onClick={() => onChoose(id)}
          className="flex h-7 shrink-0 items-center gap-1.5 rounded-md px-2.5 font-medium whitespace-nowrap text-muted hover:text-ink aria-pressed:bg-wash aria-pressed:text-ink"
        >
          {text}
        </button>
      ))}
    </div>
  );
}

export function Toolbar({ children }: { children: ReactNode }) {
  return <div className="flex h-10 shrink-0 items-center gap-3 border-b bg-panel px-2">{children}</div>;
}
