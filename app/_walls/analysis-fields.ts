import type { Entry } from "@fixity/editing";
import { WALL_METHOD_NAMES } from "@fixity/model";
import { choice, number, type Field } from "../_joints/form/fields";

/** Of a `wall` analysis, in the designer and on the workbench. */
export const wallAnalysisFields = ({
  method,
  action,
  chenFactor,
  strips,
  expectedRatio,
  refinement,
}: Entry): Field[] => [
  {
    kind: "choice",
    key: "method",
    label: "Method",
    options: Object.entries(WALL_METHOD_NAMES),
    otherwise: "First that applies",
  },
  ...(method === "finite-element" || refinement ? [choice("refinement", "Refinement", [1, 2], "1")] : []),
  choice("action", "Action", ["wind", "earthquake"], "wind"),
  choice("design", "Design", ["LRFD", "ASD"], "LRFD"),
  number("shear", "Racking force", "force", "none"),
  number("chordLoads.gravity", "Chord: gravity", "force", "0"),
  number("chordLoads.dead", "Chord: dead load", "force", "0"),
  number("chordLoads.above", "Chord: from above", "force", "0"),
  ...(action === "earthquake" || expectedRatio
    ? [number("expectedRatio", "Expected / nominal", undefined, "1.8")]
    : []),
  choice("edition", "AISI edition", ["S240", "S213"], "S240"),
  choice("screwCode", "Screws by", ["AISI", "EN"], "AISI"),
  ...(method === "chen" || chenFactor ? [number("chenFactor", "Chen's factor", undefined, "1")] : []),
  ...(method === "multi-strip" || strips
    ? [
        number("strips.screws", "Screws to a strip", undefined, "1"),
        number("strips.angle", "Strips' angle, °", undefined, "Thorburn's"),
      ]
    : []),
];
