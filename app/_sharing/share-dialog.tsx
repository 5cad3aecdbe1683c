import { Link2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { GUEST_ROLES } from "@/server/access/roles";
import { trpc, useClient, type Project } from "../_lib/trpc";
import { ActionButton, Failure, useAction } from "../_ui/action";
import { Avatar } from "../_ui/avatar";
import { Badge } from "../_ui/badge";
import { CopyLink } from "../_ui/copy-field";
import { Dialog } from "../_ui/dialog";
import { Select } from "../_ui/field";
import { Row } from "../_ui/rows";
import { CARD_CLASS } from "../_ui/section";
import { Pending } from "../_ui/states";
import { formatTime } from "../_ui/time";
import { InvitationRow, InviteForm } from "./invitations";
import { roleName } from "./roles";

const Part = ({ title, children }: { title: string; children: ReactNode }) => (
  <section aria-label={title} className="space-y-2 border-t pt-4">
    <h3 className="font-semibold">{title}</h3>
    {children}
  </section>
);

function ReadOnlyLink(props: { projectId: string; link: { createdBy: { name: string }; createdAt: string } | null }) {
  const { projectId, link } = props;
  const client = useClient();
  const [made, setMade] = useState<{ path: string }>();
  return (
    <Part title="Read-only link">
      <p className="wrap-anywhere text-muted">
        Whoever has it sees every revision and result without an account, but no comments.
        {link && ` ${link.createdBy.name} made one on ${formatTime(link.createdAt)}.`}
      </p>
      {link && made && <CopyLink label="The read-only link" path={made.path} />}
      <div className="flex gap-2">
        <ActionButton icon={Link2} act={() => client.sharing.makeLink.mutate({ projectId }).then(setMade)}>
          {link ? "Replace the link" : "Make a read-only link"}
        </ActionButton>
        {link && (
          <ActionButton act={() => client.sharing.revokeLink.mutate({ projectId })}>Revoke the link</ActionButton>
        )}
      </div>
    </Part>
  );
}

function Sharing({ project: { id: projectId, team } }: { project: Project }) {
  const client = useClient();
  const action = useAction();
  const query = trpc.sharing.get.useQuery({ projectId });
  const members = trpc.team.members.useQuery({ teamId: team.id }).data ?? [];
  if (!query.data) return <Pending what="the sharing" query={query} />;
  const { restricted, people, invitations, link } = query.data;
  const shutOut = members.filter((member) => !people.some(({ id }) => id === member.id));
  return (
    <>
      <Select
        label="Open to"
        value={restricted ? "named" : "team"}
        onChange={({ target: { value } }) =>
          action.mutate(() => client.sharing.restrict.mutate({ projectId, restricted: value === "named" }))
        }
      >
        <option value="team">The whole team</option>
        <option value="named">Named members, owners and admins</option>
      </Select>
      <Failure error={action.error} />
      <ul aria-label="People" className={`${CARD_CLASS} divide-y`}>
        {people.map(({ id: userId, name, email, role, guest, named }) => (
          <Row key={userId} icon={<Avatar name={name} />} title={name} detail={email}>
            {guest && <Badge tone="caution">Guest</Badge>}
            <span className="text-muted">{roleName(role)}</span>
            {(guest || (restricted && named)) && (
              <ActionButton act={() => client.sharing.remove.mutate({ projectId, userId })}>Remove</ActionButton>
            )}
          </Row>
        ))}
        {shutOut.map(({ id: userId, name, email }) => (
          <Row key={userId} icon={<Avatar name={name} />} title={name} detail={email}>
            <span className="text-muted">No access</span>
            <ActionButton act={() => client.sharing.add.mutate({ projectId, userId })}>Add</ActionButton>
          </Row>
        ))}
        {invitations.map((invitation) => (
          <InvitationRow key={invitation.id} teamId={team.id} invitation={invitation} />
        ))}
      </ul>
      <Part title="Invite a guest to this project alone">
        <InviteForm
          roles={GUEST_ROLES}
          usual="viewer"
          open={invitations}
          invite={(offer) => client.sharing.inviteGuest.mutate({ projectId, ...offer })}
        />
      </Part>
      <ReadOnlyLink projectId={projectId} link={link} />
    </>
  );
}

export function ShareDialog({ project, onClose }: { project: Project; onClose: () => void }) {
  return (
    <Dialog wide title={`Share ${project.name}`} about={`It belongs to ${project.team.name}.`} onClose={onClose}>
      <Sharing project={project} />
    </Dialog>
  );
}
