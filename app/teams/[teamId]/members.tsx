"use client";
import { UserMinus } from "lucide-react";
import { counted } from "@/packages/views/numbers";
import { trpc, useClient, WATCH_INTERVAL, type Team } from "../../_lib/trpc";
import { InvitationRow, InviteForm } from "../../_sharing/invitations";
import { roleName, type Role } from "../../_sharing/roles";
import { AskButton, FailureDialog, useAction } from "../../_ui/action";
import { Avatar } from "../../_ui/avatar";
import { Field } from "../../_ui/field";
import { Row, Rows } from "../../_ui/rows";
import { CARD_CLASS, Section } from "../../_ui/section";
import { LogoRow } from "./logo";

interface Member {
  id: string;
  name: string;
  email: string;
  role: Role;
}

function MemberRow({ team, member, isMe }: { team: Team; member: Member; isMe: boolean }) {
  const client = useClient();
  // One's own role decides what the whole page offers.
  const action = useAction(isMe ? `/teams/${team.id}` : undefined);
  const who = { teamId: team.id, userId: member.id };
  const isMine = team.grantable.includes(member.role);
  return (
    <Row icon={<Avatar name={member.name} />} title={member.name + (isMe ? " (you)" : "")} detail={member.email}>
      {isMine ? (
        <select
          aria-label={`Role of ${member.name}`}
          value={member.role}
          onChange={({ target }) => {
            const role = team.grantable[target.selectedIndex];
            action.mutate(() => client.team.setRole.mutate({ ...who, role }));
          }}
          className="h-7 rounded-md border border-edge bg-panel px-1.5"
        >
          {team.grantable.map((role) => (
            <option key={role} value={role}>
              {roleName(role)}
            </option>
          ))}
        </select>
      ) : (
        <span className="text-muted">{roleName(member.role)}</span>
      )}
      <span className="w-6">
        {isMine && !isMe && (
          <AskButton
            button={{ look: "quiet", small: true, icon: UserMinus, label: `Remove ${member.name}` }}
            title={`Remove ${member.name}?`}
            about="They lose access at once. Their revisions, comments and reviews stay."
            action="Remove from the team"
            submit={() => client.team.remove.mutate(who)}
          />
        )}
      </span>
      <FailureDialog action={action} />
    </Row>
  );
}

function Invitations({ team }: { team: Team }) {
  const teamId = team.id;
  const client = useClient();
  const query = trpc.team.invitations.useQuery({ teamId }, { refetchInterval: WATCH_INTERVAL });
  return (
    <Section title="Invitations" about="A link lets one person join, with a new account or the one they have.">
      <div className={`${CARD_CLASS} mb-3 p-4`}>
        <InviteForm
          roles={team.grantable}
          usual="engineer"
          open={query.data}
          invite={(offer) => client.team.invite.mutate({ teamId, ...offer })}
        />
      </div>
      <Rows label="Open invitations" query={query} items={query.data} empty="No invitation is open.">
        {(invitation) => <InvitationRow key={invitation.id} {...{ teamId, invitation }} />}
      </Rows>
    </Section>
  );
}

export function Members({ userId, team }: { userId: string; team: Team }) {
  const client = useClient();
  const teamId = team.id;
  const query = trpc.team.members.useQuery({ teamId }, { refetchInterval: WATCH_INTERVAL });
  const manages = team.can.includes("manage");
  const count = query.data ? `${counted(query.data.length, "member")}. ` : "";
  return (
    <>
      <Section title="Members" about={`${count}Owners and admins invite people and give them their roles.`}>
        <Rows label="Members" query={query} items={query.data} empty="The team has no members.">
          {(member) => <MemberRow key={member.id} {...{ team, member }} isMe={member.id === userId} />}
        </Rows>
      </Section>
      {manages && <Invitations team={team} />}
      <Section title="The team">
        <ul className={`${CARD_CLASS} divide-y`}>
          {manages && (
            <Row title="Name" detail={team.name}>
              <AskButton
                button={{ children: "Rename" }}
                title="Rename the team"
                action="Save"
                leavesTo={`/teams/${teamId}`}
                submit={(field) => client.team.rename.mutate({ teamId, name: field("name") })}
              >
                <Field label="Name" name="name" defaultValue={team.name} required />
              </AskButton>
            </Row>
          )}
          <LogoRow team={team} />
          <Row title="Leave" detail="Your work stays with the team.">
            <AskButton
              button={{ children: "Leave the team", className: "text-danger" }}
              title={`Leave ${team.name}?`}
              about="You need a new invitation to come back."
              action="Leave"
              leavesTo="/projects"
              submit={() => client.team.leave.mutate({ teamId })}
            />
          </Row>
        </ul>
      </Section>
    </>
  );
}
