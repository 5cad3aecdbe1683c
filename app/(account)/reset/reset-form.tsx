"use client";
import { MailCheck } from "lucide-react";
import { trpc } from "../../_lib/trpc";
import { AccountForm, EmailField } from "../account-form";
import { Message } from "../message";

export function ResetForm() {
  const request = trpc.account.requestReset.useMutation();
  if (request.isSuccess) {
    return (
      <Message icon={MailCheck} title="Look in your mail">
        If {request.variables.email} has an account, a link is on its way. It works once, within an hour.
      </Message>
    );
  }
  return (
    <AccountForm
      title="Reset your password"
      about="We mail you a link that sets a new one."
      action="Send the link"
      submit={(field) => request.mutateAsync({ email: field("email") }).then(() => null)}
    >
      <EmailField autoFocus />
    </AccountForm>
  );
}
