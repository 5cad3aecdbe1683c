"use client";
import { MailCheck } from "lucide-react";
import { trpc } from "../../../_lib/trpc";
import { AccountForm } from "../../account-form";
import { Message } from "../../message";

/** It waits for a press, since mail scanners open links. */
export function VerifyForm({ token }: { token: string }) {
  const verify = trpc.account.verify.useMutation();
  if (verify.data) {
    return (
      <Message icon={MailCheck} title="Your address is confirmed">
        You sign in as {verify.data.email}.
      </Message>
    );
  }
  return (
    <AccountForm
      title="Confirm your address"
      about="Confirm only if you made the account, or asked to change its address."
      action="Confirm"
      submit={() => verify.mutateAsync({ token }).then(() => null)}
    />
  );
}
