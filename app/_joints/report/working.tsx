import type { WorkingStep } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import { Fragment } from "react";

export function Working({ steps }: { steps: WorkingStep[] }) {
  return (
    <div tabIndex={0} className="min-h-0 flex-1 overflow-auto">
      <table aria-label="Working" className="w-full border-separate border-spacing-0">
        <tbody className="align-baseline">
          {steps.map(({ section, clause, symbol, expression, substitution, value, unit }, index) => (
            <Fragment key={index}>
              {section !== steps[index - 1]?.section && (
                <tr>
                  <th colSpan={4} className="sticky top-0 border-b bg-wash px-4.5 py-1 text-left font-semibold">
                    {section}
                  </th>
                </tr>
              )}
              <tr className="*:border-b *:border-line/60 *:px-2 *:py-1">
                <td className="w-44 pl-4.5! text-xs text-muted">{clause}</td>
                <td className="font-medium whitespace-nowrap">{symbol}</td>
                <td className="wrap-anywhere">
                  {substitution ? `= ${expression}` : expression}
                  {substitution && <span className="block text-muted">= {substitution}</span>}
                </td>
                <td className="pr-4.5! text-right font-medium whitespace-nowrap">
                  {formatNumber(value)} {unit}
                </td>
              </tr>
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  );
}
