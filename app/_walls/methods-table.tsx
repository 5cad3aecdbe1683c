import type { WallMethodRow } from "@fixity/engine";
import { formatNumber, type WallMethod } from "@fixity/model";
import type { JointGauges } from "@/packages/views/joints/units";
import type { Gauge } from "@/packages/views/gauges";

interface Props {
  rows: WallMethodRow[];
  chosen: WallMethod | undefined;
  gauges: JointGauges;
  onChoose?: (method: WallMethod) => void;
}

const ORDER = ["ok", "not-run", "outside-range", "not-applicable"];

function Figure({ value, gauge }: { value: number | null; gauge: Gauge }) {
  return <td className="text-right">{value === null ? "–" : formatNumber(gauge.read(value), 3)}</td>;
}

/** Every method: those that apply with their figures, and the others with the reason. */
export function MethodsTable({ rows, chosen, gauges, onChoose }: Props) {
  const { force, slip } = gauges;
  const strongest = Math.max(...rows.map((row) => (row.status === "ok" ? row.strength : 0)));
  const headings = { Strength: force.unit, Design: force.unit, Stiffness: slip.unit };
  return (
    <table aria-label="Methods" className="w-full border-separate border-spacing-0">
      <thead className="sticky top-0 bg-panel">
        <tr className="align-bottom text-xs *:border-b *:px-2 *:py-1 *:font-medium">
          <th className="pl-4! text-left">Method</th>
          {Object.entries(headings).map(([title, unit]) => (
            <th key={title} className="w-16 text-right last:pr-4">
              {title} <span className="block font-normal text-muted">{unit}</span>
            </th>
          ))}
        </tr>
      </thead>
      {rows
        .toSorted((a, b) => ORDER.indexOf(a.status) - ORDER.indexOf(b.status))
        .map((row) => {
          const { method, name, status } = row;
          const canChoose = onChoose && (status === "ok" || status === "not-run");
          return (
            <tbody key={method} className={method === chosen ? "bg-accent/8" : ""}>
              <tr className="align-baseline *:px-2 *:pt-1.5 *:last:pr-4">
                <th scope="row" colSpan={status === "ok" ? 1 : 4} className="pl-4! text-left font-medium">
                  {canChoose ? (
                    <button
                      type="button"
                      aria-pressed={method === chosen}
                      onClick={() => onChoose(method)}
                      className="link text-left"
                    >
                      {name}
                    </button>
                  ) : (
                    <span className={status === "ok" ? "" : "text-muted"}>{name}</span>
                  )}
                  {status === "outside-range" && (
                    <span className="pl-2 text-xs font-normal text-caution">outside its range</span>
                  )}
                </th>
                {row.status === "ok" && (
                  <>
                    <Figure value={row.strength} gauge={force} />
                    <Figure value={row.designStrength} gauge={force} />
                    <Figure value={row.stiffness} gauge={slip} />
                  </>
                )}
              </tr>
              <tr>
                <td colSpan={4} className="border-b border-line/60 px-4 pb-1.5 text-xs text-muted">
                  {row.status === "ok" && (
                    <div
                      className="my-1 h-1 rounded-full bg-blue"
                      style={{ width: `${(100 * row.strength) / strongest}%` }}
                    />
                  )}
                  {row.status === "ok" ? `Governed by ${row.governs}.` : row.reason}
                </td>
              </tr>
            </tbody>
          );
        })}
    </table>
  );
}
