"use client";
import { KeyRound } from "lucide-react";
import { signIn } from "next-auth/react";
import type { Site } from "../_lib/trpc";
import { useHydrated } from "../_lib/use-hydrated";
import { Button } from "../_ui/button";

export function SsoButton({ site, next }: { site: Site; next: string }) {
  const isHydrated = useHydrated();
  if (!site.sso) return null;
  return (
    <Button icon={KeyRound} className="h-9" disabled={!isHydrated} onClick={() => signIn("sso", { callbackUrl: next })}>
      Continue with {site.sso}
    </Button>
  );
}
