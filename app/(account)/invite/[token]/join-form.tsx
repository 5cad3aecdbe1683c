"use client";
import { trpc } from "../../../_lib/trpc";
import { AccountForm } from "../../account-form";

export function JoinForm({ title, about, token, email }: Record<"title" | "about" | "token" | "email", string>) {
  const join = trpc.team.join.useMutation();
  return (
    <AccountForm
      title={title}
      about={about}
      action="Join the team"
      next="/projects"
      submit={() => join.mutateAsync({ token })}
      footer={`You are signed in as ${email}.`}
    />
  );
}
