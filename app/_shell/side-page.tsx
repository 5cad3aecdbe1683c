"use client";
import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";

interface Props {
  title: string;
  links: { href: string; text: string }[];
  children: ReactNode;
}

/** One of a few related pages, with their list at the left. */
export function SidePage({ title, links, children }: Props) {
  const current = usePathname();
  return (
    <main className="mx-auto flex max-w-5xl gap-x-10 gap-y-6 px-6 py-8 max-md:flex-col">
      <div className="shrink-0 md:w-44">
        <h1 className="mb-2 px-2.5 text-base font-semibold wrap-anywhere">{title}</h1>
        <nav aria-label="Sections" className="flex gap-0.5 md:flex-col">
          {links.map(({ href, text }) => (
            <Link
              key={href}
              href={href}
              aria-current={href === current ? "page" : undefined}
              className="rounded-md px-2.5 py-1.5 font-medium text-muted hover:text-ink aria-[current]:bg-accent/10 aria-[current]:text-ink"
            >
              {text}
            </Link>
          ))}
        </nav>
      </div>
      <div className="min-w-0 flex-1 space-y-9">{children}</div>
    </main>
  );
}
