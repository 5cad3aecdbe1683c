import type { ReactNode } from "react";

/** A form, and beside it what follows from it. */
export function Columns({ form, children }: { form: ReactNode; children: ReactNode }) {
  return (
    <>
      <aside aria-label="Form" className="flex shrink-0 flex-col overflow-y-auto border-r bg-panel lg:w-72 2xl:w-80">
        {form}
      </aside>
      <div className="flex min-w-0 flex-1 flex-col overflow-y-auto max-lg:min-h-dvh">{children}</div>
    </>
  );
}
