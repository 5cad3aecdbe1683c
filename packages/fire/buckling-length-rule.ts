/** What a heated column's end stands on or carries. */
export type ColumnEnd = "cold column" | "heated column" | "clamp" | "hinge" | "nothing";

export interface BucklingLengthRule {
  K: number | null;
  note: string;
}

/** EN 1993-1-2:2005 4.2.3.2(5), for a continuous column of a braced frame with a fire in one storey. */
export function bucklingLengthRule(braced: boolean, bottom: ColumnEnd, top: ColumnEnd): BucklingLengthRule {
  const ends = [bottom, top];
  const held = ends.filter((end) => end === "cold column" || end === "clamp").length;
  if (!braced) return { K: null, note: "The rule does not apply to a sway frame." };
  if (ends.includes("heated column"))
    return { K: null, note: "The rule does not apply where the fire covers more than one storey." };
  if (held === 0) return { K: null, note: "The rule does not apply to a column that is continuous at neither end." };
  if (held === 2)
    return {
      K: 0.5,
      note: ends.includes("clamp")
        ? "0.5 L: a clamped end counts as an intermediate storey's."
        : "0.5 L: intermediate storey.",
    };
  return {
    K: 0.7,
    note: top === "nothing" ? "0.7 L: top storey." : "0.7 L: continuous at one end only, as in a top storey.",
  };
}
