import type { IsolatedColumnResult } from "@fixity/engine";
import { formatNumber, type Model } from "@fixity/model";
import type { FactList } from "../facts";
import type { Gauge } from "../gauges";

export function describeFrame({ frame }: IsolatedColumnResult): string {
  if (!frame) return "Not found: the analysis names no load to buckle the frame under.";
  const mode = `Mode 1 under ${frame.load}, at a factor of ${formatNumber(frame.factor)}.`;
  if (frame.K === null) return `${mode} The column is not in compression.`;
  return frame.governs ? mode : `${mode} The column does not govern it, so this K means little.`;
}

const describeRatio = (R: number | null) => (R === null ? "∞ (pin)" : formatNumber(R < 1e-9 ? 0 : R));

export function isolatedFacts(model: Model, result: IsolatedColumnResult, force: Gauge): FactList {
  const column = model.members.get(result.member);
  return {
    title: `Column ${result.member}`,
    facts: [
      column && ["Section", column.sectionName],
      ["Bends about", `local ${result.axis}`],
      [`R at start, ${column?.from}`, describeRatio(result.Rstart)],
      [`R at end, ${column?.to}`, describeRatio(result.Rend)],
      ["Ncr, isolated", force.text(result.Ncr)],
    ],
    note: "R = EI / (L·C), where C is the rotational restraint that the rest of the frame gives: 0 when clamped.",
  };
}
