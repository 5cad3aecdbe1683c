/** A corner of a frame, with its joint's rotation. */
export function Logo({ size = 22 }: { size?: number }) {
  return (
    <svg viewBox="0 0 24 24" width={size} height={size} className="shrink-0" aria-hidden>
      <rect width="24" height="24" rx="6" className="fill-accent" />
      <path
        d="M7 19V7h12M7 13.5A6.5 6.5 0 0 0 13.5 7"
        className="fill-none stroke-on-accent stroke-2"
        strokeLinecap="round"
        strokeLinejoin="round"
      />
    </svg>
  );
}
