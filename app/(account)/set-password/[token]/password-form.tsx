"use client";
import { trpc } from "../../../_lib/trpc";
import { AccountForm, NewPasswordField } from "../../account-form";
import { enter } from "../../enter";

export function PasswordForm({ token }: { token: string }) {
  const setPassword = trpc.account.setPassword.useMutation();
  return (
    <AccountForm
      title="Set a password"
      about="This link works once."
      action="Set password and sign in"
      submit={async (field) => {
        const { email } = await setPassword.mutateAsync({ token, password: field("password") });
        return (await enter({ email, password: field("password") })) ? "/projects" : "/sign-in?changed=password";
      }}
    >
      <NewPasswordField />
    </AccountForm>
  );
}
