"use client";
import Link from "next/link";
import { trpc, type Site } from "../_lib/trpc";
import { Field } from "../_ui/field";
import { AccountForm, EmailField, NewPasswordField } from "./account-form";
import { enter } from "./enter";
import { SsoButton } from "./sso-button";

interface Props {
  title: string;
  about: string;
  site: Site;
  invitation?: string;
}

export function SignUpForm({ title, about, site, invitation }: Props) {
  const signUp = trpc.account.signUp.useMutation();
  const signInPath = invitation ? `/sign-in?${new URLSearchParams({ next: `/invite/${invitation}` })}` : "/sign-in";
  return (
    <AccountForm
      title={title}
      about={about}
      action={invitation ? "Create account and join" : "Create account"}
      other={<SsoButton site={site} next={invitation ? `/invite/${invitation}` : "/projects"} />}
      submit={async (field) => {
        const password = field("password");
        const { email } = await signUp.mutateAsync({
          name: field("name"),
          email: field("email"),
          password,
          invitation,
        });
        await enter({ email, password });
        return "/projects";
      }}
      footer={
        <>
          Have an account?{" "}
          <Link href={signInPath} className="link underline">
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
