import { Lock } from "lucide-react";
import { redirect } from "next/navigation";
import { currentUser } from "@/server/auth/current-user";
import { api } from "../../_lib/server";
import { Message } from "../message";
import { SignUpForm } from "../sign-up-form";

export const metadata = { title: "Create an account" };

export default async function SignUpPage() {
  if (await currentUser()) redirect("/projects");
  const site = await (await api()).account.site();
  if (site.invitationOnly) {
    return (
      <Message icon={Lock} title="Accounts are by invitation">
        Ask a team’s owner or admin for a link.
      </Message>
    );
  }
  return (
    <SignUpForm title="Create an account" about="It comes with a team that you can invite colleagues to." site={site} />
  );
}
