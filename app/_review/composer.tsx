import { useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import type { Person } from "../_lib/trpc";
import { Failure, useAction } from "../_ui/action";
import { Button } from "../_ui/button";
import { mentionedIn } from "./mentions";
import { TEXTAREA_CLASS } from "./note-field";

interface Props {
  label: string;
  action: string;
  people: Person[];
  send: (comment: { body: string; mentions: string[] }) => Promise<unknown>;
  autoFocus?: boolean;
  /** Beside the button. */
  children?: ReactNode;
}

const MOST_OFFERED = 5;

export function Composer({ label, action: text, people, send, autoFocus, children }: Props) {
  const area = useRef<HTMLTextAreaElement>(null);
  const [body, setBody] = useState("");
  const [caret, setCaret] = useState(0);
  const [place, setPlace] = useState(0);
  const action = useAction();

  const begun = /(?:^|\s)@([^@\n]*)$/.exec(body.slice(0, caret))?.[1];
  const offered = people
    .filter(({ name }) => begun !== undefined && name.toLowerCase().includes(begun.toLowerCase()))
    .slice(0, MOST_OFFERED);
  const current = Math.min(place, offered.length - 1);

  function mention({ name }: Person) {
    const field = area.current;
    if (!field) return;
    field.setRangeText(`${name} `, caret - (begun?.length ?? 0), caret, "end");
    field.focus();
    setBody(field.value);
    setCaret(0);
  }

  function submit() {
    if (action.isPending || !body.trim()) return;
    action.mutate(async () => {
      await send({ body, mentions: mentionedIn(body, people) });
      setBody((now) => (now === body ? "" : now));
    });
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: offered.length - 1 }[event.key];
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) submit();
    else if (offered.length === 0) return;
    else if (event.key === "Enter") mention(offered[current]);
    else if (event.key === "Escape") setCaret(0);
    else if (step !== undefined) setPlace((current + step) % offered.length);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div className="space-y-2">
      <textarea
        ref={area}
        aria-label={label}
        placeholder={`${label}. Type @ to mention someone.`}
        value={body}
        autoFocus={autoFocus}
        onChange={({ target }) => {
          setBody(target.value);
          setCaret(target.selectionStart);
        }}
        onClick={() => setCaret(0)}
        onKeyDown={onKeyDown}
        className={TEXTAREA_CLASS}
      />
      {offered.length > 0 && (
        <div role="group" aria-label="Mention" aria-live="polite" className="rounded-md border p-1">
          {offered.map((person, index) => (
            <button
              key={person.id}
              type="button"
              aria-current={index === current}
              onClick={() => mention(person)}
              className="block w-full truncate rounded px-2 py-1 text-left hover:bg-wash aria-[current=true]:bg-accent/10"
            >
              {person.name}
            </button>
          ))}
        </div>
      )}
      <Failure error={action.error} />
      <div className="flex items-center justify-end gap-2">
        {children}
        <Button
          look="primary"
          className="h-7!"
          title="Ctrl+Enter"
          busy={action.isPending}
          disabled={!body.trim()}
          onClick={submit}
        >
          {text}
        </Button>
      </div>
    </div>
  );
}
