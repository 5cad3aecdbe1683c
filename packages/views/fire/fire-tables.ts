import type { FireBucklingResult } from "@fixity/engine";
import type { Gauge } from "../gauges";
import { inputColumn, resultColumn, roundedColumn, textColumns, type Row, type Table } from "../table";
import { kColumn, standing } from "../buckling/buckling-tables";
import type { FirePoint } from "./fire-points";

const TEMPERATURE = inputColumn("Steel", "°C");

function ruleCheck({ factor, column }: FirePoint["asked"]): string | null {
  if (factor === 0) return "heat alone buckles the frame";
  if (!column) return null;
  if (column.ruleUnsafe) return "rule unsafe";
  if (!column.governs) return standing(column);
  return column.rule === null ? "rule does not apply" : "within the rule";
}

function byTemperature(
  result: FireBucklingResult,
  points: FirePoint[],
  column: string | undefined,
  force: Gauge,
): Table {
  const [asked, other] = result.thermalForces ? ["with", "without"] : ["without", "with"];
  return {
    title: "Temperatures",
    note: `${column === undefined ? "The frame" : `Column ${column}`}, ${asked} restrained expansion unless said.`,
    columns: [
      TEMPERATURE,
      kColumn("kE"),
      roundedColumn("Load factor"),
      resultColumn("Ncr", force.unit),
      kColumn("K"),
      kColumn(`K ${other}`),
      kColumn("Sub-frame K"),
      { title: "Rule", figures: 1 },
      ...textColumns("Standing"),
    ],
    rows: points.map(({ temperature, kE, asked: state, free, restrained }) => ({
      tone: state.column?.ruleUnsafe || state.factor === 0 ? "danger" : undefined,
      cells: [
        temperature,
        kE,
        state.factor,
        (state.column?.Ncr && force.read(state.column.Ncr)) ?? null,
        state.column?.K ?? null,
        (result.thermalForces ? free : restrained)?.column?.K ?? null,
        state.column?.subFrameK ?? null,
        state.column?.rule ?? null,
        ruleCheck(state),
      ],
    })),
  };
}

function heatedMembers(result: FireBucklingResult, force: Gauge): Table {
  return {
    title: "Heated members",
    note: "K is about the axis that the member bends about. Thermal force is positive in tension.",
    columns: [
      ...textColumns("Member"),
      TEMPERATURE,
      roundedColumn("Thermal force", force.unit),
      resultColumn("Ncr", force.unit),
      kColumn("K"),
      ...textColumns("Axis"),
      { title: "Share", unit: "%", figures: 1 },
      ...textColumns("Standing"),
    ],
    rows: result.heated.flatMap((id) =>
      result.steps.flatMap(({ temperature, factor, members }): Row[] => {
        if (!Object.hasOwn(members, id)) return [];
        const member = members[id];
        const K = (member.axis === "z" ? member.Kz : member.K) ?? null;
        const thermalForce = Math.abs(member.thermalForce) < 1e-9 ? 0 : force.read(member.thermalForce);
        const Ncr = member.Ncr && force.read(member.Ncr);
        const mode =
          factor === 0
            ? [null, null, "heat alone buckles the frame"]
            : [member.axis, member.share * 100, standing(member)];
        const tone = member.governs ? undefined : "muted";
        return [{ target: { kind: "member", id }, tone, cells: [id, temperature, thermalForce, Ncr, K, ...mode] }];
      }),
    ),
  };
}

export const fireTables = (
  result: FireBucklingResult,
  points: FirePoint[],
  column: string | undefined,
  force: Gauge,
) => [byTemperature(result, points, column, force), heatedMembers(result, force)];
