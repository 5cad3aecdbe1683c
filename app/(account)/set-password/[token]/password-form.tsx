"use client";
import { trpc } from "../../../_lib/trpc";
import { AccountForm, enter, NewPasswordField } from "../../account-form";

export function PasswordForm({ token }: { token: string }) {
  const setPassword = trpc.account.setPassword.useMutation();
  return (
    <AccountForm
      title="Set a password"
      about="This link works once."
      action="Set password and sign in"
      next="/projects"
      submit={async (field) => {
        const { email } = await setPassword.mutateAsync({ token, password: field("password") });
        await enter(email, field("password"));
      }}
    >
      <NewPasswordField />
    </AccountForm>
  );
}
