import Link from "next/link";
import type { ReactNode } from "react";
import type { Account } from "../_lib/trpc";
import { Logo } from "../_ui/logo";
import { AccountMenu } from "./account-menu";

export const NAV_CLASS =
  "flex h-11 shrink-0 items-center gap-1.5 border-y-2 border-transparent px-2.5 font-medium text-muted hover:text-ink aria-[current=page]:border-b-accent aria-[current=page]:text-ink";

export function TopBar({ account, children }: { account: Account; children: ReactNode }) {
  return (
    <header className="flex shrink-0 flex-wrap items-center gap-x-2 border-b bg-panel pr-2 pl-3">
      <Link href="/projects" aria-label="Fixity: all projects" className="flex h-11 items-center">
        <Logo />
      </Link>
      {children}
      <AccountMenu account={account} />
    </header>
  );
}

/** The bar of every page outside a project. */
export function HomeBar({ account, current }: { account: Account; current?: string }) {
  const links = [
    { href: "/projects", text: "Projects" },
    ...account.teams.map(({ id, name }) => ({ href: `/teams/${id}`, text: name })),
  ];
  return (
    <TopBar account={account}>
      <span className="mr-3 text-base font-semibold tracking-tight">Fixity</span>
      <nav className="flex min-w-0 flex-1 overflow-x-auto">
        {links.map(({ href, text }) => (
          <Link key={href} href={href} aria-current={href === current ? "page" : undefined} className={NAV_CLASS}>
            <span className="max-w-48 truncate">{text}</span>
          </Link>
        ))}
      </nav>
    </TopBar>
  );
}
