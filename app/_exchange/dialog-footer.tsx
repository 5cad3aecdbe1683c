import type { ReactNode } from "react";

/** Stays in sight while a long dialog scrolls. */
export function DialogFooter({ children }: { children: ReactNode }) {
  return (
    <div className="sticky -bottom-5 -mx-5 -mb-5 flex flex-wrap items-center gap-2 border-t bg-panel px-5 py-3">
      {children}
    </div>
  );
}
