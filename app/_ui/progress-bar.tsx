export function ProgressBar({ label, percent }: { label: string; percent: number }) {
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={percent}
      className="h-1.5 overflow-hidden rounded-full bg-wash"
    >
      <div
        style={{ width: `${Math.max(percent, 2)}%` }}
        className="h-full rounded-full bg-accent transition-[width] duration-300"
      />
    </div>
  );
}
