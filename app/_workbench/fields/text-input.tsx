import { decode, type Codec } from "@fixity/editing";
import { useState, type ChangeEvent, type KeyboardEvent } from "react";
import { MIXED } from "./field";

export const CONTROL_CLASS = "h-7 w-full min-w-0 rounded-md border border-edge bg-panel px-1.5 text-ellipsis";

export interface ControlProps {
  id: string;
  value: unknown;
  /** Returns why the value was refused, if it was. */
  onChange: (value: unknown) => string | undefined;
}

interface Props extends ControlProps {
  codec: Codec;
  placeholder?: string;
  isRequired?: boolean;
  isLong?: boolean;
  /** Reports each keystroke. Otherwise it waits for Enter, or for the focus to leave. */
  isLive: boolean;
}

/** What cannot be read stays as it was typed, with the reason, and keeps its form from being sent. */
export function TextInput({ id, value, onChange, codec, placeholder, isRequired, isLong, isLive }: Props) {
  const [typed, setTyped] = useState<{ text: string; problem?: string; isShown?: boolean }>();
  const shown = value === MIXED ? "" : codec.show(value);
  const Tag = isLong ? "textarea" : "input";

  function report(text: string): string | undefined {
    if (isRequired && text.trim() === "") return "This is needed.";
    const read = decode(codec, text);
    return "problem" in read ? read.problem : onChange(read.value);
  }

  function settle() {
    if (!typed) return;
    const problem = isLive ? typed.problem : typed.text === shown ? undefined : report(typed.text);
    setTyped(problem ? { text: typed.text, problem, isShown: true } : undefined);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === "Enter" && !isLong) settle();
    if (event.key !== "Escape" || !typed || isLive) return;
    event.preventDefault();
    setTyped(undefined);
  }

  const problem = typed?.isShown && typed.problem;
  const unitRoom = codec.unit ? `calc(${codec.unit.length * 0.85}ch + 0.75rem)` : undefined;
  return (
    <div className="relative min-w-0">
      <Tag
        id={id}
        ref={(input: HTMLInputElement | HTMLTextAreaElement | null) => input?.setCustomValidity(typed?.problem ?? "")}
        value={typed?.text ?? shown}
        placeholder={value === MIXED ? "Mixed" : placeholder}
        required={isRequired && isLive}
        list={codec.suggestions && `${id}-list`}
        autoComplete="off"
        spellCheck={false}
        aria-invalid={Boolean(problem)}
        aria-describedby={`${id}-unit ${id}-problem`}
        data-settled={(!isLive && !typed) || undefined}
        style={{ paddingRight: unitRoom }}
        className={`${CONTROL_CLASS} aria-invalid:border-danger ${isLong ? "h-24! py-1" : ""}`}
        onChange={({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
          setTyped({ text: target.value, problem: isLive ? report(target.value) : undefined })
        }
        onBlur={settle}
        onKeyDown={onKeyDown}
      />
      <span id={`${id}-unit`} className="pointer-events-none absolute top-1.5 right-1.5 text-xs text-muted">
        {codec.unit}
      </span>
      {codec.suggestions && <Suggestions id={`${id}-list`} words={codec.suggestions} />}
      <p id={`${id}-problem`} role={problem ? "alert" : undefined} className="text-xs wrap-anywhere text-danger">
        {problem}
      </p>
    </div>
  );
}

export const Suggestions = ({ id, words }: { id: string; words: readonly string[] }) => (
  <datalist id={id}>
    {[...new Set(words)].map((word) => (
      <option key={word} value={word} />
    ))}
  </datalist>
);
