/** A person's initial. Their name is always given beside it. */
export function Avatar({ name }: { name: string }) {
  return (
    <span
      aria-hidden
      className="grid size-6 shrink-0 place-items-center rounded-full border border-accent/30 bg-wash text-xs font-semibold text-accent uppercase"
    >
      {/[\p{L}\p{N}]/u.exec(name)?.[0]}
    </span>
  );
}
