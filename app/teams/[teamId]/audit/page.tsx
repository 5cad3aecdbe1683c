import { notFound } from "next/navigation";
import { requireTeam, TeamPage, type TeamParams } from "../team-page";
import { AuditLog } from "./audit-log";

export const metadata = { title: "Audit log" };

export default async function AuditPage(props: TeamParams) {
  const { account, team } = await requireTeam(props, "/audit");
  if (!team.can.includes("manage")) notFound();
  return (
    <TeamPage account={account} team={team}>
      <AuditLog teamId={team.id} />
    </TeamPage>
  );
}
