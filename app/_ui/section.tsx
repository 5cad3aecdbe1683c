import type { ReactNode } from "react";

export function PageBody({ children }: { children: ReactNode }) {
  return <div className="mx-auto w-full max-w-6xl space-y-9 px-6 py-8">{children}</div>;
}

interface Props {
  title: string;
  about?: string;
  actions?: ReactNode;
  children: ReactNode;
}

export function Section({ title, about, actions, children }: Props) {
  return (
    <section aria-label={title}>
      <div className="mb-3 flex items-end justify-between gap-4">
        <div className="min-w-0">
          <h2 className="text-base font-semibold wrap-anywhere">{title}</h2>
          {about && <p className="text-muted">{about}</p>}
        </div>
        {actions}
      </div>
      {children}
    </section>
  );
}

export const CARD_CLASS = "overflow-hidden rounded-lg border bg-panel";
