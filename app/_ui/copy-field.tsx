"use client";
import { Check, Copy } from "lucide-react";
import { useRef, useState } from "react";
import { Button } from "./button";
import { INPUT_CLASS } from "./field";

const LOOPBACK = ["127.0.0.1", "localhost", "[::1]"];

export function CopyField({ label, value }: { label: string; value: string }) {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();

  async function copy() {
    input.current?.select();
    try {
      await navigator.clipboard.writeText(value);
      setCopied(value);
    } catch {
      // Plain HTTP has no clipboard; the text is left selected for Ctrl+C.
    }
  }

  return (
    <div className="flex gap-2">
      <input
        ref={input}
        readOnly
        aria-label={label}
        value={value}
        className={`${INPUT_CLASS} flex-1 font-mono text-xs`}
      />
      <Button icon={copied === value ? Check : Copy} onClick={copy}>
        {copied === value ? "Copied" : "Copy"}
      </Button>
    </div>
  );
}

/** A link to this install, to be handed to someone else. */
export function CopyLink({ label, path }: { label: string; path: string }) {
  return (
    <div className="space-y-1">
      <CopyField label={label} value={location.origin + path} />
      <p className="text-xs text-muted">
        It is not shown again.{LOOPBACK.includes(location.hostname) && " This address opens only on this computer."}
      </p>
    </div>
  );
}
