import { Mail } from "lucide-react";
import { useState } from "react";
import { trpc, useClient, type NewInvitation, type OpenInvitation } from "../_lib/trpc";
import { ActionButton, ActionForm } from "../_ui/action";
import { CopyLink } from "../_ui/copy-field";
import { INPUT_CLASS, Select } from "../_ui/field";
import { Row } from "../_ui/rows";
import { formatTime } from "../_ui/time";
import { ROLE_WORDS, roleName, type Role } from "./roles";

interface Props<Offered> {
  roles: readonly Offered[];
  usual: Offered;
  /** Those that still work, so that a dead link is not left on show. */
  open: OpenInvitation[] | undefined;
  invite: (offer: { role: Offered; email?: string }) => Promise<NewInvitation>;
}

export function InviteForm<Offered extends Role>({ roles, usual, open, invite }: Props<Offered>) {
  const [role, setRole] = useState(usual);
  const [made, setMade] = useState<NewInvitation>();
  const canMail = trpc.account.site.useQuery().data?.mail;
  return (
    <div className="space-y-3">
      <ActionForm
        action="Make an invitation link"
        done={made?.mailed ? "It was mailed too." : undefined}
        submit={(field) => invite({ role, email: field("email").trim() || undefined }).then(setMade)}
        onDone={() => setRole(usual)}
      >
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <input
            type="email"
            name="email"
            aria-label="Their email address"
            placeholder={canMail ? "Address to mail it to (optional)" : "Their address (optional)"}
            className={`${INPUT_CLASS} flex-1 basis-56`}
          />
          <Select label="Role" value={role} onChange={({ target }) => setRole(roles[target.selectedIndex])}>
            {roles.map((each) => (
              <option key={each} value={each}>
                {roleName(each)}
              </option>
            ))}
          </Select>
          <p className="w-full text-xs text-muted">{ROLE_WORDS[role]}</p>
        </div>
      </ActionForm>
      {made && open?.some(({ id }) => id === made.id) && <CopyLink label="Invitation link" path={made.path} />}
    </div>
  );
}

export function InvitationRow({ teamId, invitation }: { teamId: string; invitation: OpenInvitation }) {
  const client = useClient();
  const { id, email, role, project, invitedBy, expiresAt } = invitation;
  return (
    <Row
      icon={<Mail size={15} className="w-6 text-muted" />}
      title={email ?? "Whoever has the link"}
      detail={`${roleName(role)}${project ? `, as a guest of ${project.name}` : ""} · from ${invitedBy.name} · until ${formatTime(expiresAt)}`}
    >
      <ActionButton act={() => client.team.withdraw.mutate({ teamId, invitationId: id })}>Withdraw</ActionButton>
    </Row>
  );
}
