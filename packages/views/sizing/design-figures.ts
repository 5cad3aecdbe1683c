import type { SizedDesign, SizingResult } from "@fixity/engine";
import { formatNumber } from "@fixity/model";

interface Figure {
  name: string;
  unit?: string;
  of: (design: SizedDesign) => number | null | undefined;
  say?: (value: number, design: SizedDesign) => string;
}

export const figuresFor = ({ currency }: SizingResult): Figure[] => [
  { name: "Weight", unit: "t", of: ({ mass }) => mass / 1000 },
  {
    name: "Cost",
    unit: currency ?? undefined,
    of: ({ cost }) => cost.total,
    say: (value, { unpricedJoints }) => `${formatNumber(value, 3)}${unpricedJoints ? " + joints" : ""}`,
  },
  {
    name: "Drift",
    of: ({ drift }) => drift?.ratio,
    say: (ratio) => (ratio > 1e-6 ? `h/${Math.round(1 / ratio)}` : "none"),
  },
  { name: "Period", unit: "s", of: ({ period }) => period },
  { name: "αcr", of: ({ alphaCr }) => alphaCr?.factor },
];
