import type { JointComparisonResult } from "@fixity/engine";
import { formatNumber, type Units } from "@fixity/model";
import { useMemo } from "react";
import { jointGauges } from "../../_joints/units";
import { gauge, type Gauge } from "../../_lib/gauges";
import { greatest } from "../../_lib/numbers";
import { resultColumn, textColumns, type Table } from "../../_tables/table";
import { Facts } from "../../_ui/facts";
import { AnalysisStage, type ViewProps } from "../analysis-stage";

type Variant = JointComparisonResult["variants"][number];
type Solved = Exclude<Variant["static"], { error: unknown }>;

const NAMES: Record<Variant["name"], string> = {
  pinned: "Pinned",
  half: "Half",
  designed: "As designed",
  twice: "Twice",
  rigid: "Rigid",
};

interface Quantity {
  name: string;
  gauge: Gauge;
  /** Null where that variant has no answer. */
  of: (variant: Variant) => number | null;
}

const solved = (variant: Variant) => ("error" in variant.static ? null : variant.static);

function quantitiesIn(units: Units): Quantity[] {
  const { size, moment } = jointGauges(units);
  const inFrame = (key: Exclude<keyof Solved, "members">) => (variant: Variant) => solved(variant)?.[key] ?? null;
  return [
    {
      name: "Critical factor αcr",
      gauge: gauge(""),
      of: ({ buckling }) => ("error" in buckling ? null : buckling.factor),
    },
    { name: "Sway", gauge: size, of: inFrame("sway") },
    { name: "Deflection", gauge: size, of: inFrame("deflection") },
    { name: "Member moment", gauge: moment, of: inFrame("moment") },
    { name: "Joint moment", gauge: moment, of: inFrame("jointMoment") },
  ];
}

/** Takes in the designed joints too, since a greatest value need not move one way with stiffness. */
function rangeOf({ gauge, of }: Quantity, variants: Variant[]): string {
  const middle = variants.filter(({ name }) => name !== "pinned" && name !== "rigid");
  const values = middle.flatMap((variant) => of(variant) ?? []);
  if (values.length < middle.length) return "no range: one fails";
  return `${formatNumber(gauge.read(Math.min(...values)))} to ${gauge.text(Math.max(...values))}`;
}

function memberTables({ variants }: JointComparisonResult, units: Units): Table[] {
  const { size, moment } = jointGauges(units);
  const ids = Object.keys(variants.map(solved).find(Boolean)?.members ?? {});
  const table = (title: string, key: keyof Solved["members"][string], { unit, read }: Gauge): Table => ({
    title,
    note: "Along each member.",
    columns: [...textColumns("Member"), ...variants.map(({ name }) => resultColumn(NAMES[name], unit))],
    rows: ids.map((id) => ({
      cells: [id, ...variants.map(solved).map((frame) => frame && read(frame.members[id][key]))],
    })),
  });
  const tables = [
    table("My max", "maxMy", moment),
    table("My min", "minMy", moment),
    table("Deflection", "deflection", size),
  ];
  return ids.length > 0 ? tables : [];
}

function QuantityRow({ quantity: { name, gauge, of }, variants }: { quantity: Quantity; variants: Variant[] }) {
  const most = greatest(variants.flatMap((variant) => of(variant) ?? [])) || 1;
  return (
    <tr className="*:border-b *:px-3 *:py-2.5">
      <th scope="row" className="text-left font-medium">
        {name} <span className="text-xs font-normal text-muted">{gauge.unit}</span>
      </th>
      {variants.map((variant) => {
        const [value, isDesigned] = [of(variant), variant.name === "designed"];
        return (
          <td key={variant.name} className={isDesigned ? "bg-accent/8 font-semibold" : ""}>
            {value === null ? <span className="text-danger">fails</span> : formatNumber(gauge.read(value))}
            <div
              style={{ width: `${(100 * Math.abs(value ?? 0)) / most}%` }}
              className={`mt-1 h-1.5 rounded-full ${isDesigned ? "bg-accent" : "bg-ghost"}`}
            />
          </td>
        );
      })}
    </tr>
  );
}

export function ComparisonView(props: ViewProps<JointComparisonResult>) {
  const { model, result } = props;
  const { variants } = result;
  const quantities = quantitiesIn(model.units);
  const tables = useMemo(() => memberTables(result, model.units), [result, model]);
  const failures = variants.flatMap((variant) =>
    [variant.buckling, variant.static].flatMap((outcome) =>
      "error" in outcome ? `${NAMES[variant.name]}: ${outcome.error.message}` : [],
    ),
  );
  const inspector = (
    <>
      <Facts
        title="From half to twice the stiffness"
        facts={quantities.map((quantity) => [quantity.name, rangeOf(quantity, variants)])}
        note="A real joint’s stiffness scatters by about a factor of two, so the built frame may lie anywhere in these ranges."
      />
      <Facts
        title="Joints compared"
        facts={[
          ["Load", result.load],
          ["Order", result.order === 1 ? "first" : "second"],
        ]}
        note="Each movement and moment is the greatest in the frame. Hinges and pins stay as they are."
      />
    </>
  );
  return (
    <AnalysisStage {...props} tables={tables} inspector={inspector}>
      <div tabIndex={0} className="min-h-0 flex-1 space-y-3 overflow-auto p-4">
        <table aria-label="Joints compared" className="w-full table-fixed border bg-panel">
          <thead>
            <tr className="text-left *:border-b *:px-3 *:py-2">
              <td className="w-44 text-muted">Joint stiffness</td>
              {variants.map(({ name }) => (
                <th key={name} scope="col" className={`font-semibold ${name === "designed" ? "bg-accent/8" : ""}`}>
                  {NAMES[name]}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {quantities.map((quantity) => (
              <QuantityRow key={quantity.name} {...{ quantity, variants }} />
            ))}
          </tbody>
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
