import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { requireAccount } from "../../_lib/server";
import type { Account, Team } from "../../_lib/trpc";
import { SidePage } from "../../_shell/side-page";
import { HomeBar } from "../../_shell/top-bar";

export interface TeamParams {
  params: Promise<{ teamId: string }>;
}

export async function requireTeam({ params }: TeamParams, section = "") {
  const { teamId } = await params;
  const account = await requireAccount(`/teams/${teamId}${section}`);
  return { account, team: account.teams.find(({ id }) => id === teamId) ?? notFound() };
}

export function TeamPage({ account, team, children }: { account: Account; team: Team; children: ReactNode }) {
  const path = `/teams/${team.id}`;
  const links = [
    { href: path, text: "Members" },
    { href: `${path}/library`, text: "Library" },
    ...(team.can.includes("manage") ? [{ href: `${path}/audit`, text: "Audit log" }] : []),
  ];
  return (
    <>
      <HomeBar account={account} current={path} />
      <SidePage title={team.name} links={links}>
        {children}
      </SidePage>
    </>
  );
}
