"use client";
import { Check, Copy, Link2 } from "lucide-react";
import { useRef, useState } from "react";
import { messageOf } from "../../_lib/errors";
import { trpc } from "../../_lib/trpc";
import { useHydrated } from "../../_lib/use-hydrated";
import { Button } from "../../_ui/button";
import { INPUT_CLASS } from "../../_ui/field";
import { Notice } from "../../_ui/notice";
import { Time } from "../../_ui/time";

const LOOPBACK = ["127.0.0.1", "localhost", "[::1]"];

function InvitationLink({ path, expiresAt }: { path: string; expiresAt: string }) {
  const input = useRef<HTMLInputElement>(null);
  const [isCopied, setCopied] = useState(false);
  const link = location.origin + path;

  async function copy() {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(link);
      setCopied(true);
    } catch {
      // Plain HTTP has no clipboard; the link is left selected for Ctrl+C.
    }
  }

  return (
    <>
      <div className="flex gap-2">
        <input
          ref={input}
          readOnly
          aria-label="Invitation link"
          value={link}
          className={`${INPUT_CLASS} flex-1 font-mono text-xs`}
        />
        <Button icon={isCopied ? Check : Copy} onClick={copy}>
          {isCopied ? "Copied" : "Copy"}
        </Button>
      </div>
      <p className="text-muted">
        It works once, until <Time at={expiresAt} />, and is not shown again.
        {LOOPBACK.includes(location.hostname) && " This address opens only on this computer."}
      </p>
    </>
  );
}

export function Invitation({ teamId }: { teamId: string }) {
  const { mutate, data, error, isPending } = trpc.team.invite.useMutation();
  const isHydrated = useHydrated();
  return (
    <div className="max-w-3xl space-y-2">
      {data && <InvitationLink key={data.path} {...data} />}
      {error && <Notice level="danger">{messageOf(error)}</Notice>}
      <Button
        look={data ? "plain" : "primary"}
        icon={Link2}
        busy={isPending}
        disabled={!isHydrated}
        onClick={() => mutate({ teamId })}
      >
        {data ? "Make another link" : "Make an invitation link"}
      </Button>
    </div>
  );
}
