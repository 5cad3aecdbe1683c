import { formatNumber, type FibreMethod } from "@fixity/model";
import type { Fact, FactList } from "../facts";

export const sayCombination = (factors: Record<string, number>) =>
  Object.entries(factors)
    .map(([id, factor]) => (factor === 1 ? id : `${formatNumber(factor)} ${id}`))
    .join(" + ");

function sayImperfections({ imperfections: given }: FibreMethod): string {
  const parts = [
    given?.direction && `sway towards ${given.direction}`,
    given?.bow && (given.bow === true ? "the code's bows" : `bows of L/${formatNumber(1 / given.bow)}`),
    given?.mode && `mode ${given.mode}`,
  ];
  return parts.filter(Boolean).join(", ") || "none";
}

export const methodFacts = (method: FibreMethod, more: Fact[] = []): FactList => ({
  title: "Method",
  facts: [
    ...more,
    ["Imperfections", sayImperfections(method)],
    ["Residual stresses", method.residualStresses === "eccs" ? "ECCS" : "none"],
  ],
});
