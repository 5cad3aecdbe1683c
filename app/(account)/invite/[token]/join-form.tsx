"use client";
import { trpc } from "../../../_lib/trpc";
import { AccountForm } from "../../account-form";

export function JoinForm({
  title,
  about,
  action,
  token,
  email,
}: Record<"title" | "about" | "action" | "token" | "email", string>) {
  const join = trpc.team.join.useMutation();
  return (
    <AccountForm
      title={title}
      about={about}
      action={action}
      submit={async () => {
        const { projectId } = await join.mutateAsync({ token });
        return projectId ? `/projects/${projectId}` : "/projects";
      }}
      footer={`You are signed in as ${email}.`}
    />
  );
}
