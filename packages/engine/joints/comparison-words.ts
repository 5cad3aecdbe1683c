/** The verdict and the warnings of a comparison of joints. */
import { formatList, formatNumber } from "@fixity/model";
import type { Warning } from "@fixity/model";
import type { JointComparisonResult } from "../joint-result";
import { sayPercent } from "../seismic/warnings";
import type { Verdict } from "../verdict";
import { sayFactor } from "../words";

type Variant = JointComparisonResult["variants"][number];

const sayBuckling = ({ buckling }: Variant) =>
  "factor" in buckling ? sayFactor(buckling.factor) : buckling.error.code === "mechanism" ? "a mechanism" : "none";

const labelOf = ({ name, joint }: Variant) => joint ?? (name === "designed" ? "as designed" : name);

export function namedVerdict(variants: Variant[]): Verdict {
  const joints = variants.filter(({ joint }) => joint !== undefined);
  const text = `αcr: ${joints.map((variant) => `${sayBuckling(variant)} with ${labelOf(variant)}`).join(", ")}.`;
  const failing = joints.filter((variant) => "error" in variant.static);
  if (failing.length === 0) return { level: "neutral", text };
  return {
    level: failing.some(({ name }) => name === "designed") ? "danger" : "caution",
    text: `${text} The static analysis fails with ${formatList(failing.map(labelOf))}.`,
  };
}

/** Adds what the earthquake does to the variants between pinned and rigid. */
export function withDrifts({ level, text }: Verdict, variants: Variant[], limit: number | null): Verdict {
  const drifts = variants.slice(1, -1).flatMap((variant) => {
    const { earthquake } = variant;
    const ratios = earthquake && "along" in earthquake ? earthquake.along.flatMap((own) => own.driftRatios) : [];
    return ratios.length ? { variant, ratio: Math.max(...ratios) } : [];
  });
  if (drifts.length === 0) return { level, text };
  const ratios = drifts.map(({ ratio }) => ratio);
  const over = drifts.filter(({ ratio }) => ratio > (limit ?? Infinity)).map(({ variant }) => variant);
  const judged = over.length
    ? `over the limit of ${sayPercent(limit ?? 0)} (${over.length === drifts.length ? "all" : formatList(over.map(labelOf))})`
    : "within the limit";
  const range = `${formatNumber(100 * Math.min(...ratios), 3)} to ${sayPercent(Math.max(...ratios))}`;
  return {
    level: over.some(({ name }) => name === "designed")
      ? "danger"
      : over.length && level === "neutral"
        ? "caution"
        : level,
    text: `${text} In the earthquake the drift is ${range}${limit === null ? "" : `, ${judged}`}.`,
  };
}

export function stiffnessVerdict(variants: Variant[]): Verdict {
  const [pinned, half, designed, twice, rigid] = variants.map(sayBuckling);
  const text = `αcr as designed: ${designed}; from ${half} to ${twice} with joints half to twice as stiff. Pinned: ${pinned}. Rigid: ${rigid}.`;
  const fails = (name: Variant["name"]) =>
    variants.some((variant) => variant.name === name && "error" in variant.static);
  if (fails("designed")) return { level: "danger", text: `${text} As designed, the static analysis fails.` };
  return fails("half")
    ? { level: "caution", text: `${text} At half the stiffness, the static analysis fails.` }
    : { level: "neutral", text };
}

/** Each kind of warning is worded once, for the frame as designed if it has it, and says which others have it too. */
export function mergedWarnings(heard: { variant: Variant; warnings: Warning[] }[]): Warning[] {
  if (heard.length === 1) return heard[0].warnings;
  const designedFirst = heard.toSorted(
    (a, b) => Number(b.variant.name === "designed") - Number(a.variant.name === "designed"),
  );
  return [...new Set(designedFirst.flatMap(({ warnings }) => warnings.map(({ code }) => code)))].flatMap((code) => {
    const having = designedFirst
      .map(({ variant, warnings }) => ({
        label: labelOf(variant),
        own: warnings.filter((warning) => warning.code === code),
      }))
      .filter(({ own }) => own.length > 0);
    const [{ label, own }, ...others] = having;
    if (having.length === heard.length && others.every((other) => other.own[0].message === own[0].message)) return own;
    const alike = others.length ? ` The like holds with ${formatList(others.map((other) => other.label))}.` : "";
    return own.map(({ message }) => ({ code, message: `With ${label}: ${message}${alike}` }));
  });
}
