import { useEffect, useState } from "react";
import { checkText } from "./check-text";

function check(text: string) {
  const outcome = checkText(text);
  return { text, outcome, model: outcome.ok ? outcome.model : undefined };
}

/** Checks the text once typing pauses. `model` is the last one that was valid. */
export function useCheck(text: string) {
  const [last, setLast] = useState(() => check(text));
  const isCurrent = last.text === text;

  useEffect(() => {
    if (isCurrent) return;
    // A long text takes longer to check, so it waits for a longer pause.
    const pause = Math.min(1200, 200 + text.length / 1000);
    const timer = setTimeout(() => {
      const next = check(text);
      setLast(({ model }) => ({ ...next, model: next.model ?? (text.trim() ? model : undefined) }));
    }, pause);
    return () => clearTimeout(timer);
  }, [text, isCurrent]);

  // Text that is not checked yet may be sent: the server checks it anyway.
  return { ...last, isCurrent, isValid: !isCurrent || last.outcome.ok };
}
export type Check = ReturnType<typeof useCheck>;
