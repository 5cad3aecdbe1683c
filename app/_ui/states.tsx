import { CloudOff, LoaderCircle, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { isSignedOut, messageOf } from "../_lib/errors";
import { Button } from "./button";

interface Props {
  icon: LucideIcon;
  title: string;
  children?: ReactNode;
  actions?: ReactNode;
}

export function Placeholder({ icon: Icon, title, children, actions }: Props) {
  return (
    <div className="flex flex-1 flex-col items-center justify-center gap-1 px-6 py-10 text-center">
      <span className="mb-2 grid size-10 place-items-center rounded-xl border bg-panel text-muted">
        <Icon size={18} />
      </span>
      <h2 className="text-base font-semibold">{title}</h2>
      <div className="max-w-md wrap-anywhere text-muted">{children}</div>
      {actions && <div className="mt-3 flex gap-2">{actions}</div>}
    </div>
  );
}

export function Loading({ what }: { what: string }) {
  return (
    <p role="status" className="flex flex-1 items-center justify-center gap-2 p-10 text-muted">
      <LoaderCircle size={15} className="animate-spin" />
      Loading {what}…
    </p>
  );
}

/** Stands in for a query that has no data yet. */
export function Pending({ what, query }: { what: string; query: { error: unknown; refetch: () => unknown } }) {
  if (!query.error) return <Loading what={what} />;
  const retry = isSignedOut(query.error) ? (
    <Button onClick={() => location.reload()}>Sign in</Button>
  ) : (
    <Button onClick={() => query.refetch()}>Try again</Button>
  );
  return (
    <Placeholder icon={CloudOff} title={`Could not load ${what}`} actions={retry}>
      {messageOf(query.error)}
    </Placeholder>
  );
}
