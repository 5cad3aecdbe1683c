"use client";
import Link from "next/link";
import { trpc } from "../_lib/trpc";
import { Field } from "../_ui/field";
import { AccountForm, EmailField, enter, NewPasswordField } from "./account-form";

export function SignUpForm({ title, about, invitation }: { title: string; about: string; invitation?: string }) {
  const signUp = trpc.account.signUp.useMutation();
  const signInPath = invitation ? `/sign-in?${new URLSearchParams({ next: `/invite/${invitation}` })}` : "/sign-in";
  return (
    <AccountForm
      title={title}
      about={about}
      action={invitation ? "Create account and join" : "Create account"}
      next="/projects"
      submit={async (field) => {
        const password = field("password");
        const { email } = await signUp.mutateAsync({
          name: field("name"),
          email: field("email"),
          password,
          invitation,
        });
        await enter(email, password);
      }}
      footer={
        <>
          Have an account?{" "}
          <Link href={signInPath} className="link">
            Sign in
          </Link>
        </>
      }
    >
      <Field label="Name" name="name" autoComplete="name" required autoFocus />
      <EmailField />
      <NewPasswordField />
    </AccountForm>
  );
}
