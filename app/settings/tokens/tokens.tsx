"use client";
import { KeyRound, Plus } from "lucide-react";
import Link from "next/link";
import { useState } from "react";
import { trpc, useClient } from "../../_lib/trpc";
import { AskButton } from "../../_ui/action";
import { Badge } from "../../_ui/badge";
import { CopyField } from "../../_ui/copy-field";
import { Field, Select } from "../../_ui/field";
import { Row, Rows } from "../../_ui/rows";
import { CARD_CLASS, Section } from "../../_ui/section";
import { formatTime } from "../../_ui/time";

const LIFETIMES = [7, 30, 90, 365];

export function Tokens() {
  const client = useClient();
  const query = trpc.token.list.useQuery();
  const [made, setMade] = useState<{ id: string; name: string; token: string }>();
  const create = (
    <AskButton
      button={{ look: "primary", icon: Plus, children: "New token" }}
      title="New API token"
      action="Make the token"
      submit={(field) =>
        client.token.create
          .mutate({ name: field("name"), readOnly: field("access") === "read", days: Number(field("days")) || null })
          .then(setMade)
      }
    >
      <Field label="Name" name="name" placeholder="What it is for" required />
      <div className="flex gap-4">
        <Select label="Access" name="access">
          <option value="read">Read-only</option>
          <option value="full">Full</option>
        </Select>
        <Select label="Expires" name="days" defaultValue={90}>
          {LIFETIMES.map((days) => (
            <option key={days} value={days}>
              In {days} days
            </option>
          ))}
          <option value="">Never</option>
        </Select>
      </div>
    </AskButton>
  );
  return (
    <Section title="API tokens" about="A token acts as you, in scripts and on the command line." actions={create}>
      {made && query.data?.some(({ id }) => id === made.id) && (
        <div role="status" className={`${CARD_CLASS} mb-3 space-y-2 border-accent p-4`}>
          <p className="font-medium wrap-anywhere">Copy “{made.name}” now. It is not shown again.</p>
          <CopyField label="The new token" value={made.token} />
        </div>
      )}
      <Rows label="Tokens" query={query} items={query.data} empty="You have no tokens.">
        {({ id, name, readOnly, expiresAt, lastUsedAt }) => (
          <Row
            key={id}
            icon={<KeyRound size={15} className="text-muted" />}
            title={name}
            detail={`${expiresAt ? `Good until ${formatTime(expiresAt)}` : "Never expires"} · ${lastUsedAt ? `last used ${formatTime(lastUsedAt)}` : "never used"}`}
          >
            {expiresAt && Date.parse(expiresAt) < query.dataUpdatedAt && <Badge tone="caution">Expired</Badge>}
            <Badge>{readOnly ? "Read-only" : "Full"}</Badge>
            <AskButton
              button={{ children: "Revoke" }}
              title={`Revoke “${name}”?`}
              about="Whatever uses it stops working at once."
              action="Revoke the token"
              submit={() => client.token.revoke.mutate({ tokenId: id })}
            />
          </Row>
        )}
      </Rows>
      <Link href="/reference" className="mt-3 inline-block link">
        API reference
      </Link>
    </Section>
  );
}
