import { MailX } from "lucide-react";
import Link from "next/link";
import { currentUser } from "@/server/auth/current-user";
import { api, ifFound } from "../../../_lib/server";
import { buttonClass } from "../../../_ui/button";
import { Placeholder } from "../../../_ui/states";
import { SignUpForm } from "../../sign-up-form";
import { JoinForm } from "./join-form";

export const metadata = { title: "Invitation" };

export default async function InvitationPage({ params }: { params: Promise<{ token: string }> }) {
  const { token } = await params;
  const invitation = await ifFound((await api()).team.invitation({ token }));
  if (!invitation) {
    const onward = (
      <Link href="/projects" className={buttonClass()}>
        Go to Fixity
      </Link>
    );
    return (
      <Placeholder icon={MailX} title="This invitation does not work" actions={onward}>
        The link is wrong, used or out of date. Ask for a new one.
      </Placeholder>
    );
  }
  const user = await currentUser();
  const title = `Join ${invitation.teamName}`;
  const about = `${invitation.invitedBy} invites you to work on the team’s projects.`;
  if (!user) return <SignUpForm title={title} about={about} invitation={token} />;
  return <JoinForm title={title} about={about} token={token} email={user.email} />;
}
