import type { ReactNode } from "react";

/** The picture and its tables, with a panel at the right; stacked on a narrow screen. */
export function Stage({ children, inspector }: { children: ReactNode; inspector: ReactNode }) {
  return (
    <div className="flex min-w-0 flex-1 max-lg:flex-col lg:min-h-0">
      <div className="flex min-w-0 flex-1 flex-col max-lg:min-h-dvh">{children}</div>
      <aside
        aria-label="Inspector"
        className="flex shrink-0 flex-col overflow-y-auto border-l bg-panel lg:w-68 2xl:w-84"
      >
        {inspector}
      </aside>
    </div>
  );
}
