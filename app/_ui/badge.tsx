import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

const TONES = {
  plain: "text-muted",
  accent: "text-accent",
  good: "text-good",
  caution: "text-caution",
  danger: "text-danger",
};
export type Tone = keyof typeof TONES;

export function Badge({
  tone = "plain",
  icon: Icon,
  children,
}: {
  tone?: Tone;
  icon?: LucideIcon;
  children: ReactNode;
}) {
  return (
    <span
      className={`inline-flex h-5 max-w-56 shrink-0 items-center gap-1 rounded-full border border-current/30 bg-panel px-2 text-xs font-medium ${TONES[tone]}`}
    >
      {Icon && <Icon size={11} className="shrink-0" />}
      <span className="truncate">{children}</span>
    </span>
  );
}
