import type { CollapseResult } from "@fixity/engine";
import { formatNumber } from "@fixity/model";
import type { FactList } from "../facts";
import { originName } from "./path-tables";

const CAUSES: Record<CollapseResult["cause"], string> = {
  peak: "the peak of the load",
  bifurcation: "a bifurcation",
  ductility: "plastic deformation",
  deformation: "large rotation",
  "joint-shear": "a joint's shear",
};

export function collapseFacts(result: CollapseResult): FactList {
  const firstYield = result.events.find(({ kind }) => kind === "yield" || kind === "joint-yield");
  return {
    title: "Collapse",
    facts: [
      ["Load", result.load],
      ["Limit factor", formatNumber(result.limitFactor)],
      ["Set by", CAUSES[result.cause]],
      ["Starts in", originName(result.origin)],
      firstYield && ["First yield at", formatNumber(firstYield.factor, 3)],
    ],
  };
}
