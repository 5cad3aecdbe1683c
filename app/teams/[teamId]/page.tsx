import { Members } from "./members";
import { requireTeam, TeamPage, type TeamParams } from "./team-page";

export const metadata = { title: "Team" };

export default async function MembersPage(props: TeamParams) {
  const { account, team } = await requireTeam(props);
  return (
    <TeamPage account={account} team={team}>
      <Members userId={account.id} team={team} />
    </TeamPage>
  );
}
