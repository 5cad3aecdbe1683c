import type { JointComparisonResult } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import { useMemo } from "react";
import { greatest } from "@/packages/views/numbers";
import { Facts } from "../../_ui/facts";
import { AnalysisStage, type ViewProps } from "../analysis-stage";
import {
  comparisonTables,
  nameOf,
  quantitiesOf,
  type Quantity,
  type Variant,
} from "@/packages/views/joints/comparison-figures";

/** Takes in the designed joints too, since a greatest value need not move one way with stiffness. */
function rangeOf({ gauge, of }: Quantity, variants: Variant[]): string {
  const middle = variants.slice(1, -1);
  const values = middle.flatMap((variant) => of(variant) ?? []);
  if (values.length < middle.length) return "no range: one fails";
  return `${formatNumber(gauge.read(Math.min(...values)))} to ${gauge.text(Math.max(...values))}`;
}

function QuantityRow({ quantity, variants }: { quantity: Quantity; variants: Variant[] }) {
  const { name, gauge, of, limit = Infinity } = quantity;
  const most = greatest(variants.flatMap((variant) => of(variant) ?? [])) || 1;
  return (
    <tr className="*:border-b *:px-2 *:py-0.5">
      <th scope="row" className="text-left font-medium">
        {name} <span className="text-xs font-normal text-muted">{gauge.unit}</span>
      </th>
      {variants.map((variant, index) => {
        const [value, isDesigned] = [of(variant), variant.name === "designed"];
        return (
          <td key={index} className={isDesigned ? "bg-accent/8 font-semibold" : ""}>
            {value === null ? <span className="text-danger">fails</span> : formatNumber(gauge.read(value))}
            {value !== null && value > limit && <span className="text-xs font-normal text-danger"> over</span>}
            <div
              style={{ width: `${(100 * Math.abs(value ?? 0)) / most}%` }}
              className={`h-0.5 rounded-full ${isDesigned ? "bg-accent" : "bg-ghost"}`}
            />
          </td>
        );
      })}
    </tr>
  );
}

export function ComparisonView(props: ViewProps<JointComparisonResult>) {
  const { model, result } = props;
  const { variants, earthquake } = result;
  const isByName = variants.some(({ joint }) => joint !== undefined);
  const groups = quantitiesOf(result, model.units);
  const tables = useMemo(() => comparisonTables(result, model.units), [result, model]);
  const failures = variants.flatMap((variant) =>
    [variant.buckling, variant.static, variant.earthquake].flatMap((outcome) =>
      outcome && "error" in outcome ? `${nameOf(variant)}: ${outcome.error.message}` : [],
    ),
  );
  const scatter =
    "A real joint’s stiffness scatters by about a factor of two, so the built frame may lie anywhere in these ranges.";
  const inspector = (
    <>
      {groups.map(({ title, quantities }, index) => (
        <Facts
          key={title}
          title={index ? title : isByName ? `Range over the joints, ${title}` : "From half to twice the stiffness"}
          facts={quantities.map((quantity) => [quantity.name, rangeOf(quantity, variants)])}
          note={!isByName && index === 0 && scatter}
        />
      ))}
      <Facts
        title="Joints compared"
        facts={[
          ["Load", result.load],
          ["Order", result.order === 1 ? "first" : "second"],
          earthquake && ["Earthquake E", earthquake.analysis],
        ]}
        note="Each movement and moment is the greatest in the frame. Hinges and pins stay as they are. The frame as designed is shaded."
      />
    </>
  );
  return (
    <AnalysisStage {...props} tables={tables} inspector={inspector}>
      <div tabIndex={0} className="min-h-0 flex-1 space-y-3 overflow-auto px-4 pb-4">
        <table aria-label="Joints compared" className="mt-3 w-full min-w-xl table-fixed border bg-panel">
          <thead className="sticky top-0 bg-panel">
            <tr className="text-left *:border-b *:px-2 *:py-1">
              <td className="w-44 text-muted">{isByName ? "Joint" : "Joint stiffness"}</td>
              {variants.map((variant, index) => (
                <th
                  key={index}
                  scope="col"
                  className={`font-semibold wrap-anywhere ${variant.name === "designed" ? "bg-accent/8" : ""}`}
                >
                  {nameOf(variant)}
                </th>
              ))}
            </tr>
          </thead>
          {groups.map(({ title, quantities }) => (
            <tbody key={title}>
              {groups.length > 1 && (
                <tr>
                  <th
                    scope="rowgroup"
                    colSpan={variants.length + 1}
                    className="border-b bg-wash px-2 py-0.5 text-left text-xs font-semibold"
                  >
                    {title}
                  </th>
                </tr>
              )}
              {quantities.map((quantity) => (
                <QuantityRow key={quantity.name} {...{ quantity, variants }} />
              ))}
            </tbody>
          ))}
        </table>
        {Array.from(new Set(failures), (failure) => (
          <p key={failure} className="wrap-anywhere text-muted">
            {failure}
          </p>
        ))}
      </div>
    </AnalysisStage>
  );
}
