import type { LucideIcon } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { buttonClass } from "../_ui/button";

/** In place of a form, where there is nothing to fill in. */
export function Message({ icon: Icon, title, children }: { icon: LucideIcon; title: string; children: ReactNode }) {
  return (
    <div role="status" className="flex flex-col items-center gap-2 text-center wrap-anywhere">
      <Icon size={22} className="text-muted" />
      <h1 className="text-lg font-semibold tracking-tight">{title}</h1>
      <p className="mb-2 text-muted">{children}</p>
      <Link href="/projects" prefetch={false} className={buttonClass()}>
        Go to Fixity
      </Link>
    </div>
  );
}
