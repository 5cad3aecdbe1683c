import type { SizingResult } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import { greatest } from "@/packages/views/numbers";
import { DESIGN_NAMES, sized, type AnyDesign } from "@/packages/views/sizing/design-words";
import { figuresFor } from "@/packages/views/sizing/design-figures";

function Outcome({ design, isProposed }: { design: AnyDesign; isProposed: boolean }) {
  if (design.obstacle)
    return (
      <span className="text-danger">{design.obstacle.check === "mechanism" ? "a mechanism" : "does not pass"}</span>
    );
  return isProposed ? <span className="text-good">passes, proposed</span> : <span className="text-muted">passes</span>;
}

interface Props {
  result: SizingResult;
  chosen: AnyDesign;
  onChoose: (design: AnyDesign) => void;
}

export function SideBySide({ result, chosen, onChoose }: Props) {
  const { designs, proposal } = result;
  const wash = (design: AnyDesign) => (design === chosen ? "bg-accent/8" : "");
  return (
    <table aria-label="Designs side by side" className="w-full min-w-xl table-fixed border bg-panel">
      <thead>
        <tr className="*:border-b">
          <td className="w-26" />
          {designs.map((design) => (
            <th key={design.name} scope="col" className={`p-0 ${wash(design)}`}>
              <button
                type="button"
                aria-pressed={design === chosen}
                onClick={() => onChoose(design)}
                className="w-full px-3 py-1.5 text-left text-xs font-normal hover:bg-accent/8"
              >
                <span className="block text-sm font-semibold">{DESIGN_NAMES[design.name]}</span>
                <Outcome design={design} isProposed={design.name === proposal} />
              </button>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {figuresFor(result).map(({ name, unit, of, say = (value) => formatNumber(value, 3) }) => {
          const values = designs.map(sized).map((design) => (design && of(design)) ?? undefined);
          const most = greatest(values.map((value) => value ?? 0)) || 1;
          return (
            <tr key={name} className="*:border-b *:px-3 *:py-1">
              <th scope="row" className="text-left font-medium wrap-anywhere">
                {name} <span className="text-xs font-normal text-muted">{unit}</span>
              </th>
              {designs.map((design, index) => {
                const [value, own] = [values[index], sized(design)];
                return (
                  <td key={design.name} className={`${wash(design)} ${design.passes ? "" : "text-muted"}`}>
                    {value === undefined || !own ? "–" : say(value, own)}
                    <div
                      style={{ width: `${(100 * (value ?? 0)) / most}%` }}
                      className={`mb-0.5 h-1 rounded-full ${design === chosen ? "bg-accent" : "bg-ghost"}`}
                    />
                  </td>
                );
              })}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
