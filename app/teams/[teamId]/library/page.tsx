import { TeamLibrary } from "../../../_library/team-library";
import { requireTeam, TeamPage, type TeamParams } from "../team-page";

export const metadata = { title: "Library" };

export default async function LibraryPage(props: TeamParams) {
  const { account, team } = await requireTeam(props, "/library");
  return (
    <TeamPage account={account} team={team}>
      <TeamLibrary team={team} />
    </TeamPage>
  );
}
