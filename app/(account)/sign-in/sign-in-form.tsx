"use client";
import Link from "next/link";
import { Field } from "../../_ui/field";
import { AccountForm, EmailField, enter } from "../account-form";

export function SignInForm({ next }: { next: string }) {
  return (
    <AccountForm
      title="Sign in"
      action="Sign in"
      next={next}
      submit={(field) => enter(field("email"), field("password"))}
      footer={
        <>
          New here?{" "}
          <Link href={next.startsWith("/invite/") ? next : "/sign-up"} className="link">
            Create an account
          </Link>
        </>
      }
    >
      <EmailField autoFocus />
      <Field label="Password" name="password" type="password" autoComplete="current-password" required />
    </AccountForm>
  );
}
