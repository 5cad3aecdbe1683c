import { notFound } from "next/navigation";
import { api, orNotFound, requireAccount } from "../../_lib/server";
import { counted } from "../../_lib/numbers";
import { HomeBar } from "../../_shell/top-bar";
import { CARD_CLASS, PageBody, Section } from "../../_ui/section";
import { Invitation } from "./invitation";

export const metadata = { title: "Team" };

export default async function TeamPage({ params }: { params: Promise<{ teamId: string }> }) {
  const { teamId } = await params;
  const path = `/teams/${teamId}`;
  const account = await requireAccount(path);
  const team = account.teams.find(({ id }) => id === teamId) ?? notFound();
  const members = await orNotFound((await api()).team.members({ teamId }));
  return (
    <>
      <HomeBar account={account} current={path} />
      <main>
        <PageBody>
          <Section
            title={team.name}
            about={`${counted(members.length, "member")}. Each can open, edit and run all the team’s projects.`}
          >
            <ul aria-label="Members" className={`${CARD_CLASS} divide-y`}>
              {members.map(({ id, name, email, role }) => (
                <li key={id} className="flex items-center gap-3 px-4 py-2.5">
                  <span
                    aria-hidden
                    className="grid size-7 shrink-0 place-items-center rounded-full bg-accent/12 text-xs font-semibold text-accent uppercase"
                  >
                    {[...name][0]}
                  </span>
                  <span className="w-1/3 truncate font-medium">
                    {name} {id === account.id && <span className="font-normal text-muted">(you)</span>}
                  </span>
                  <span className="flex-1 truncate text-muted">{email}</span>
                  <span className="text-muted capitalize">{role}</span>
                </li>
              ))}
            </ul>
          </Section>
          <Section
            title="Invite a teammate"
            about="A link lets one person join, with a new account or the one they have."
          >
            {team.role === "owner" ? <Invitation teamId={teamId} /> : <p>Ask the team’s owner for a link.</p>}
          </Section>
        </PageBody>
      </main>
    </>
  );
}
