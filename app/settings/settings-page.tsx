import type { ReactNode } from "react";
import type { Account } from "../_lib/trpc";
import { SidePage } from "../_shell/side-page";
import { HomeBar } from "../_shell/top-bar";

const LINKS = [
  { href: "/settings", text: "Profile" },
  { href: "/settings/security", text: "Security" },
  { href: "/settings/tokens", text: "API tokens" },
];

export function SettingsPage({ account, children }: { account: Account; children: ReactNode }) {
  return (
    <>
      <HomeBar account={account} />
      <SidePage title="Settings" links={LINKS}>
        {children}
      </SidePage>
    </>
  );
}
