import { idsIn } from "@fixity/editing";
import { choice, coded, REQUIRED } from "../fields/field";
import { ID_LIST, loadIds, ORDER, swayFields, type AnalysisKind } from "./analysis-fields";

export const DESIGN_KINDS: Record<string, AnalysisKind> = {
  checks: {
    title: "Member checks",
    about: "Every member by EN 1993-1-1, with buckling lengths from the frame.",
    starter: (bench) => {
      const combinations = idsIn(bench, "combinations");
      return {
        load: combinations.length ? combinations : loadIds(bench).slice(0, 1),
        imperfections: { direction: "x" },
      };
    },
    fields: (values, bench) => [
      coded("load", "Loads", { ...ID_LIST, suggestions: loadIds(bench) }, REQUIRED),
      ORDER,
      choice(
        "bucklingLength",
        "Lengths",
        [
          ["frame", "From the frame"],
          ["system", "System lengths"],
        ],
        { get: ({ bucklingLength = "frame" }) => bucklingLength },
      ),
      ...swayFields(values, bench.model),
    ],
  },
};
