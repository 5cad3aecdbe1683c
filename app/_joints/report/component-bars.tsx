import type { ComponentResult } from "@fixity/engine";
import { formatPercent, greatest } from "@/packages/views/numbers";
import type { Gauge } from "@/packages/views/gauges";
import { describeComponent } from "@/packages/views/joints/joint-tables";

interface Props {
  title: string;
  components: ComponentResult[];
  weakest: ComponentResult | null;
  force: Gauge;
  /** Told which one the pointer is on. */
  onPoint: (component: ComponentResult | null) => void;
}

/** A bar's length is the resistance, and its filled part what it carries when the joint is at its own. */
export function ComponentBars({ title, components, weakest, force, onPoint }: Props) {
  const most = greatest(components.map(({ resistance }) => resistance)) || 1;
  const isWeakest = ({ name, mark }: ComponentResult) =>
    name === weakest?.name && JSON.stringify(mark) === JSON.stringify(weakest.mark);
  const sorted = components.toSorted(
    (a, b) => Number(isWeakest(b)) - Number(isWeakest(a)) || b.utilisation - a.utilisation,
  );
  return (
    <div tabIndex={0} className="min-h-0 flex-1 overflow-auto">
      <table aria-label={title} className="w-full border-separate border-spacing-0 whitespace-nowrap">
        <thead className="sticky top-0 bg-panel text-xs">
          <tr className="h-6.5 text-right *:border-b *:px-3 *:font-semibold">
            <th className="pl-4.5! text-left">Component</th>
            <th>Resistance</th>
            <th>Used</th>
            <td className="w-full" />
          </tr>
        </thead>
        <tbody onPointerLeave={() => onPoint(null)}>
          {sorted.map((component, index) => (
            <tr
              key={index}
              onPointerEnter={() => onPoint(component)}
              className="h-6.5 *:border-b *:border-line/60 *:px-3 hover:bg-wash"
            >
              <td className={`pl-4.5! ${isWeakest(component) ? "font-semibold" : ""}`}>
                {describeComponent(component)}
                {isWeakest(component) && <span className="ml-2 text-xs text-orange">governs</span>}
              </td>
              <td className="text-right">{force.text(component.resistance)}</td>
              <td className="text-right">{formatPercent(component.utilisation)}</td>
              <td className="min-w-28">
                <div style={{ width: `${(100 * component.resistance) / most}%` }} className="h-2 rounded-xs bg-line">
                  <div
                    style={{ width: `${100 * Math.min(1, Math.max(0, component.utilisation))}%` }}
                    className={`h-full rounded-xs ${isWeakest(component) ? "bg-orange" : "bg-blue"}`}
                  />
                </div>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
