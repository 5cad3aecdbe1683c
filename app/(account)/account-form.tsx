"use client";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { messageOf } from "../_lib/errors";
import { useHydrated } from "../_lib/use-hydrated";
import { Button } from "../_ui/button";
import { Field } from "../_ui/field";
import { Notice } from "../_ui/notice";

interface Props {
  title: string;
  about?: ReactNode;
  action: string;
  /** Gives the address to go on to, or null to stay. */
  submit: (field: (name: string) => string) => Promise<string | null>;
  /** Another way in, under the button. */
  other?: ReactNode;
  children?: ReactNode;
  footer?: ReactNode;
}

export function AccountForm({ title, about, action, submit, other, children, footer }: Props) {
  const isHydrated = useHydrated();
  const {
    mutate,
    error,
    isPending,
    data: next,
  } = useMutation({
    mutationFn: (data: FormData) => submit((name) => String(data.get(name) ?? "")),
    onSuccess: (path) => path && location.assign(path),
  });
  return (
    <form
      method="post"
      className="flex flex-col gap-4"
      onSubmit={(event) => {
        event.preventDefault();
        mutate(new FormData(event.currentTarget));
      }}
    >
      <div>
        <h1 className="text-lg font-semibold tracking-tight wrap-anywhere">{title}</h1>
        {about && <p className="wrap-anywhere text-muted">{about}</p>}
      </div>
      {children}
      {error && <Notice level="danger">{messageOf(error)}</Notice>}
      <Button type="submit" look="primary" className="h-9" busy={isPending || Boolean(next)} disabled={!isHydrated}>
        {action}
      </Button>
      {other}
      {footer && <p className="text-center text-muted">{footer}</p>}
    </form>
  );
}

export const EmailField = ({ autoFocus = false }) => (
  <Field label="Email" name="email" type="email" autoComplete="username" required autoFocus={autoFocus} />
);

export const NewPasswordField = () => (
  <Field
    label="Password"
    name="password"
    type="password"
    autoComplete="new-password"
    hint="At least 8 characters."
    required
  />
);
