import { LoaderCircle, type LucideIcon } from "lucide-react";
import type { ComponentProps } from "react";

const LOOKS = {
  primary: "bg-accent text-on-accent enabled:hover:brightness-110",
  plain: "border border-edge bg-panel hover:bg-wash",
  quiet: "text-muted hover:bg-wash hover:text-ink",
};
type Look = keyof typeof LOOKS;

/** For links that should look like buttons. */
export const buttonClass = (look: Look = "plain", small = false) =>
  `inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md font-medium whitespace-nowrap hover:transition-colors focus-visible:outline-offset-1 disabled:opacity-50 ${LOOKS[look]} ${small ? "h-6 min-w-6 px-1.5 text-xs" : "h-8 min-w-8 px-3"}`;

interface Props extends ComponentProps<"button"> {
  look?: Look;
  small?: boolean;
  icon?: LucideIcon;
  /** Names a button that shows only its icon. */
  label?: string;
  busy?: boolean;
}

export function Button({ look, small, icon: Icon, label, busy, disabled, className = "", children, ...rest }: Props) {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      disabled={disabled || busy}
      className={`${buttonClass(look, small)} ${className}`}
      {...rest}
    >
      {busy ? <LoaderCircle size={14} className="animate-spin" /> : Icon && <Icon size={14} />}
      {children}
    </button>
  );
}
