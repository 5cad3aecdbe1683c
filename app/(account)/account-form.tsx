"use client";
import { useMutation } from "@tanstack/react-query";
import { signIn } from "next-auth/react";
import type { ReactNode } from "react";
import { messageOf } from "../_lib/errors";
import { useHydrated } from "../_lib/use-hydrated";
import { Button } from "../_ui/button";
import { Field } from "../_ui/field";
import { Notice } from "../_ui/notice";

export async function enter(email: string, password: string) {
  const answer = await signIn("credentials", { email, password, redirect: false });
  if (answer?.error === "CredentialsSignin") throw new Error("The email address or the password is wrong.");
  if (!answer?.ok || answer.error) throw new Error("The server could not sign you in. Try again.");
}

interface Props {
  title: string;
  about?: ReactNode;
  action: string;
  submit: (field: (name: string) => string) => Promise<unknown>;
  /** Where to go once `submit` has worked. */
  next: string;
  children?: ReactNode;
  footer?: ReactNode;
}

export function AccountForm({ title, about, action, submit, next, children, footer }: Props) {
  const isHydrated = useHydrated();
  const { mutate, error, isPending, isSuccess } = useMutation({
    mutationFn: (data: FormData) => submit((name) => String(data.get(name) ?? "")),
    onSuccess: () => location.assign(next),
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
      <Button type="submit" look="primary" className="h-9" busy={isPending || isSuccess} disabled={!isHydrated}>
        {action}
      </Button>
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
