import { MailX } from "lucide-react";
import { currentUser } from "@/server/auth/current-user";
import { api, ifFound } from "../../../_lib/server";
import { ROLE_WORDS } from "../../../_sharing/roles";
import { Message } from "../../message";
import { SignUpForm } from "../../sign-up-form";
import { JoinForm } from "./join-form";

export const metadata = { title: "Invitation" };

export default async function InvitationPage({ params }: { params: Promise<{ token: string }> }) {
  const { token } = await params;
  const invitation = await ifFound((await api()).team.invitation({ token }));
  if (!invitation) {
    return (
      <Message icon={MailX} title="This invitation does not work">
        The link is wrong, used or out of date. Ask for a new one.
      </Message>
    );
  }
  const user = await currentUser();
  const { teamName, projectName, invitedBy, role } = invitation;
  const title = `Join ${projectName ?? teamName}`;
  const place = projectName === null ? "the team" : `this one project of ${teamName}`;
  const about = `${invitedBy} invites you to ${place}, as ${role}. ${ROLE_WORDS[role]}`;
  if (!user) return <SignUpForm {...{ title, about }} site={await (await api()).account.site()} invitation={token} />;
  const action = projectName === null ? "Join the team" : "Join the project";
  return <JoinForm {...{ title, about, action, token }} email={user.email} />;
}
