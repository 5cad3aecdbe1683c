"use client";
/** Controls that change something on the server, show why if they cannot, and then bring the page up to date. */
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { Check } from "lucide-react";
import { useState, type ComponentProps, type ReactNode } from "react";
import { messageOf } from "../_lib/errors";
import { useHydrated } from "../_lib/use-hydrated";
import { Button } from "./button";
import { Dialog } from "./dialog";
import { Notice } from "./notice";

export type Submit = (field: (name: string) => string, data: FormData) => Promise<unknown>;

/** With `leavesTo`, the page is left by a full load instead, since what it shows may no longer be the user's to see. */
export function useAction(leavesTo?: string) {
  const queries = useQueryClient();
  return useMutation({
    mutationFn: (act: () => Promise<unknown>) => act(),
    onSuccess: () => (leavesTo ? location.assign(leavesTo) : queries.invalidateQueries()),
  });
}

export const Failure = ({ error }: { error: unknown }) =>
  error ? <Notice level="danger">{messageOf(error)}</Notice> : null;

/** For a control that has no room of its own for a message. */
export function FailureDialog({ action }: { action: { error: unknown; reset: () => void } }) {
  if (!action.error) return null;
  return (
    <Dialog title="That was not done" onClose={action.reset}>
      <Failure error={action.error} />
    </Dialog>
  );
}

export function ActionButton({ act, ...button }: ComponentProps<typeof Button> & { act: () => Promise<unknown> }) {
  const action = useAction();
  return (
    <>
      <Button {...button} busy={action.isPending} onClick={() => action.mutate(act)} />
      <FailureDialog action={action} />
    </>
  );
}

interface FormProps {
  action: string;
  submit: Submit;
  /** Said beside the button once it has worked. */
  done?: string;
  leavesTo?: string;
  onDone?: () => void;
  onCancel?: () => void;
  children?: ReactNode;
}

/** What was typed stays in the fields if it fails. */
export function ActionForm({ action: text, submit, done, leavesTo, onDone, onCancel, children }: FormProps) {
  const action = useAction(leavesTo);
  const isHydrated = useHydrated();
  return (
    <form
      method="post"
      className="flex flex-col gap-3"
      onChange={() => action.isSuccess && action.reset()}
      onSubmit={(event) => {
        event.preventDefault();
        if (action.isPending) return;
        const form = event.currentTarget;
        const data = new FormData(form);
        action.mutate(() => submit((name) => String(data.get(name) ?? ""), data), {
          onSuccess() {
            form.reset();
            onDone?.();
          },
        });
      }}
    >
      {children}
      <Failure error={action.error} />
      <div className="flex items-center gap-2">
        <Button type="submit" look="primary" busy={action.isPending} disabled={!isHydrated}>
          {text}
        </Button>
        {onCancel && (
          <Button look="quiet" onClick={onCancel}>
            Cancel
          </Button>
        )}
        <span role="status" className="flex items-center gap-1 text-good">
          {done && action.isSuccess && (
            <>
              <Check size={14} className="shrink-0" /> {done}
            </>
          )}
        </span>
      </div>
    </form>
  );
}

type AskProps = Omit<FormProps, "onDone" | "onCancel"> & { title: string; about?: ReactNode };

export function AskDialog({ title, about, onClose, ...form }: AskProps & { onClose: () => void }) {
  return (
    <Dialog {...{ title, about, onClose }}>
      <ActionForm {...form} onDone={onClose} onCancel={onClose} />
    </Dialog>
  );
}

/** A button that asks first: for a confirmation, or for the fields in `children`. */
export function AskButton({ button, ...ask }: AskProps & { button: ComponentProps<typeof Button> }) {
  const [isOpen, setOpen] = useState(false);
  const isHydrated = useHydrated();
  return (
    <>
      <Button {...button} disabled={!isHydrated || button.disabled} onClick={() => setOpen(true)} />
      {isOpen && <AskDialog {...ask} onClose={() => setOpen(false)} />}
    </>
  );
}
