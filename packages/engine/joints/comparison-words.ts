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

function sayDrifts(variants: Variant[], limit: number | null): string[] {
  const ratios = variants.flatMap(({ earthquake }) => {
    const own = earthquake && "along" in earthquake ? earthquake.along.flatMap(({ driftRatios }) => driftRatios) : [];
    return own.length ? Math.max(...own) : [];
  });
  if (ratios.length === 0) return [];
  const [least, most] = [Math.min(...ratios), Math.max(...ratios)];
  const range = `${least < most ? `${formatNumber(100 * least, 3)} to ` : ""}${sayPercent(most)}`;
  const side = limit !== null && (least > limit ? "over" : most > limit ? "partly over" : "within");
  return [`In the earthquake the drift is ${range}${side ? `, ${side} the limit of ${sayPercent(limit)}` : ""}.`];
}

/** Adds what the earthquake does to the variants between pinned and rigid. */
export function withEarthquake({ level, text }: Verdict, all: Variant[], limit: number | null): Verdict {
  const variants = all.slice(1, -1);
  const where = (test: (earthquake: NonNullable<Variant["earthquake"]>) => boolean) =>
    variants.filter(({ earthquake }) => earthquake && test(earthquake));
  const unsolved = where((own) => "error" in own);
  const failing = where((own) => "level" in own && own.level === "danger");
  const say = (words: string, some: Variant[]) => (some.length ? `${words}: ${formatList(some.map(labelOf))}.` : []);
  const isDanger = level === "danger" || [...unsolved, ...failing].some(({ name }) => name === "designed");
  const isDoubtful = where((own) => "error" in own || own.level !== "neutral").length > 0;
  return {
    level: isDanger ? "danger" : isDoubtful ? "caution" : level,
    text: [
      text,
      sayDrifts(variants, limit),
      say("Failing in the earthquake", failing),
      say("With no answer for the earthquake", unsolved),
    ]
      .flat()
      .join(" "),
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
