import type { ReactNode } from "react";

export type Fact = [name: ReactNode, value: ReactNode];

export function InspectorSection({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section aria-label={title} className="space-y-1.5 border-b px-4 py-3 wrap-anywhere">
      <h2 className="font-semibold">{title}</h2>
      {children}
    </section>
  );
}

export function Facts({
  title,
  facts,
  note,
  picture,
}: {
  title: string;
  facts: (Fact | false | undefined)[];
  note?: ReactNode;
  picture?: ReactNode;
}) {
  return (
    <InspectorSection title={title}>
      {picture}
      <dl className="space-y-1">
        {facts.map(
          (fact, index) =>
            fact && (
              <div key={index} className="flex justify-between gap-3">
                <dt className="max-w-3/5 shrink-0 text-muted">{fact[0]}</dt>
                <dd className="text-right">{fact[1]}</dd>
              </div>
            ),
        )}
      </dl>
      {note && <p className="text-xs text-muted">{note}</p>}
    </InspectorSection>
  );
}

export const Hint = ({ children }: { children: ReactNode }) => (
  <p className="px-4 py-3 text-xs text-muted">{children}</p>
);
