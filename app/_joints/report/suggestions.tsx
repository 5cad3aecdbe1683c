import type { JointSuggestResult } from "@fixity/engine";
import { formatNumber, type Units } from "@fixity/model";
import { counted } from "@/packages/views/numbers";
import { Button } from "../../_ui/button";
import { Hint } from "../../_ui/facts";
import { jointGauges } from "@/packages/views/joints/units";

export type Suggestion = JointSuggestResult["suggestions"][number];

interface Props {
  result: JointSuggestResult;
  units: Units;
  onApply?: (suggestion: Suggestion) => void;
}

export function Suggestions({ result, units, onApply }: Props) {
  const { stiffness, moment } = jointGauges(units);
  return (
    <>
      <table aria-label="Suggestions" className="w-full border-separate border-spacing-0">
        <thead className="text-xs">
          <tr className="h-6.5 text-right *:border-b *:px-3 *:font-semibold">
            <th className="pl-4.5! text-left">Joint</th>
            <th>Stiffness</th>
            <th>Resistance</th>
            <th>Cost</th>
            {onApply && <td />}
          </tr>
        </thead>
        <tbody>
          {result.suggestions.map((suggestion, index) => (
            <tr key={index} className="text-right whitespace-nowrap *:border-b *:border-line/60 *:px-3 *:py-1">
              <td className="w-full pl-4.5! text-left whitespace-normal">
                {suggestion.description}
                <span className="block text-xs text-muted">Governing: {suggestion.governing}</span>
              </td>
              <td>{stiffness.text(suggestion.stiffness)}</td>
              <td>{moment.text(suggestion.resistance)}</td>
              <td>{formatNumber(suggestion.cost, 3)} kg</td>
              {onApply && (
                <td>
                  <Button small onClick={() => onApply(suggestion)}>
                    Apply
                  </Button>
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
      <Hint>
        The cheapest first, of {counted(result.tried, "joint")} worked out. Cost is a rough index in kg of steel, not a
        price.
      </Hint>
    </>
  );
}
