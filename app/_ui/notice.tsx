import type { Verdict } from "@fixity/engine";
import { CircleCheck, Info, OctagonAlert, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

export type Level = Verdict["level"];

/** Each level has a shape and a name as well as a colour. */
const LEVELS = {
  good: { Icon: CircleCheck, name: "Good", ink: "text-good", wash: "bg-good/8" },
  neutral: { Icon: Info, name: "Note", ink: "text-accent", wash: "bg-accent/8" },
  caution: { Icon: TriangleAlert, name: "Caution", ink: "text-caution", wash: "bg-caution-wash" },
  danger: { Icon: OctagonAlert, name: "Danger", ink: "text-danger", wash: "bg-danger/8" },
};

export function LevelIcon({ level, size = 15 }: { level: Level; size?: number }) {
  const { Icon, name, ink } = LEVELS[level];
  return <Icon size={size} role="img" aria-label={name} className={`mt-0.5 shrink-0 ${ink}`} />;
}

interface Props {
  level: Level;
  children: ReactNode;
  actions?: ReactNode;
  /** Runs from edge to edge of a panel. */
  band?: boolean;
}

export function Notice({ level, children, actions, band }: Props) {
  return (
    <div
      role={level === "danger" ? "alert" : "status"}
      className={`flex shrink-0 flex-wrap items-start gap-2 py-2 ${LEVELS[level].wash} ${band ? "border-b px-4" : "rounded-md px-3"}`}
    >
      <LevelIcon level={level} />
      <div className="min-w-0 flex-1 basis-48 wrap-anywhere">{children}</div>
      {actions && <div className="-my-0.5 flex gap-1.5">{actions}</div>}
    </div>
  );
}

export function VerdictBand({ verdict, children }: { verdict: Verdict; children?: ReactNode }) {
  return (
    <section
      aria-label="Verdict"
      className="flex max-h-[25vh] shrink-0 items-start gap-2.5 overflow-y-auto border-b bg-panel px-4 py-3"
    >
      <LevelIcon level={verdict.level} size={18} />
      <h2 className="flex-1 text-base font-semibold wrap-anywhere">{verdict.text}</h2>
      {children}
    </section>
  );
}

export function Warnings({ warnings }: { warnings: { message: string }[] }) {
  if (warnings.length === 0) return null;
  return (
    <ul
      aria-label="Warnings"
      tabIndex={0}
      className="max-h-[19vh] shrink-0 space-y-1 overflow-y-auto border-b bg-caution-wash px-4 py-2"
    >
      {warnings.map(({ message }, index) => (
        <li key={index} className="flex gap-3 pl-0.5 wrap-anywhere">
          <LevelIcon level="caution" size={14} />
          {message}
        </li>
      ))}
    </ul>
  );
}
