import { CARD_CLASS } from "./section";

/** A few figures to be read at a glance. */
export function Tiles({ tiles }: { tiles: { name: string; value: string; note?: string }[] }) {
  return (
    <dl className="grid grid-cols-[repeat(auto-fill,minmax(11rem,1fr))] gap-3">
      {tiles.map(({ name, value, note }, index) => (
        <div key={index} className={`${CARD_CLASS} px-4 py-3 wrap-anywhere`}>
          <dt className="text-muted">{name}</dt>
          <dd className="text-xl font-semibold tabular-nums">{value}</dd>
          {note && <dd className="text-xs text-muted">{note}</dd>}
        </div>
      ))}
    </dl>
  );
}
