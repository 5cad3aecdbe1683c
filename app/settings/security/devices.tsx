"use client";
import { Monitor } from "lucide-react";
import { trpc, useClient } from "../../_lib/trpc";
import { ActionButton } from "../../_ui/action";
import { Badge } from "../../_ui/badge";
import { Row, Rows } from "../../_ui/rows";
import { Section } from "../../_ui/section";
import { formatTime } from "../../_ui/time";

export function Devices() {
  const client = useClient();
  const query = trpc.device.list.useQuery();
  return (
    <Section title="Devices" about="The browsers in which you are signed in.">
      <Rows label="Devices" query={query} items={query.data} empty="No browser is signed in.">
        {({ id, name, client: from, createdAt, lastUsedAt, current }) => (
          <Row
            key={id}
            icon={<Monitor size={15} className="text-muted" />}
            title={name}
            detail={[from, `signed in ${formatTime(createdAt)}`, `last used ${formatTime(lastUsedAt)}`]
              .filter(Boolean)
              .join(" · ")}
          >
            {current ? (
              <Badge tone="accent">This device</Badge>
            ) : (
              <ActionButton act={() => client.device.revoke.mutate({ deviceId: id })}>Sign it out</ActionButton>
            )}
          </Row>
        )}
      </Rows>
    </Section>
  );
}
