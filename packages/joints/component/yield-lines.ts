/** Effective lengths of bolt rows, alone and in groups (tables 6.4 to 6.6). */
import type { Sheet } from "../working/sheet";
import { EN } from "./basis";
import { alphaFor } from "./t-stub";

/** A tension row as one flange or plate sees it. */
export interface LineRow {
  /** From 0, the farthest from the centre of compression. */
  index: number;
  depth: number;
  /** Next to a flange or a stiffener: the distance to its weld, and α where the user gives it. */
  m2?: number;
  alpha?: number;
  /** To the column's free end. */
  e1?: number;
}

export interface Group {
  first: number;
  last: number;
  /** Holds `leff_cp` and `leff_nc`. */
  sheet: Sheet;
}

const CORNER = "(2*m + 0.625*e)";

export const rowsText = (first: number, last: number) =>
  first === last ? `row ${first + 1}` : `rows ${first + 1}–${last + 1}`;

/** In each formula, # stands for the row's number, and P for the pitch to its neighbour in the group. */
function patterns({ m2, e1 }: LineRow, role: "alone" | "first" | "last"): [circular: string, other: string] {
  const isNearEnd = e1 !== undefined && role !== "last";
  if (role === "alone") {
    const circular = isNearEnd ? "min(2*pi*m, pi*m + 2*e1_#)" : "2*pi*m";
    if (m2 !== undefined) return [circular, isNearEnd ? `min(alpha#*m, e1_# + alpha#*m - ${CORNER})` : "alpha#*m"];
    return [circular, isNearEnd ? "min(4*m + 1.25*e, 2*m + 0.625*e + e1_#)" : "4*m + 1.25*e"];
  }
  if (m2 !== undefined) return ["pi*m + P", `0.5*P + alpha#*m - ${CORNER}`];
  if (isNearEnd) return ["min(pi*m + P, 2*e1_# + P)", "min(2*m + 0.625*e + 0.5*P, e1_# + 0.5*P)"];
  return ["pi*m + P", "2*m + 0.625*e + 0.5*P"];
}

/**
 * Every group within each of `runs`, which a flange or a stiffener keeps apart; and for each row the least length that
 * it has in any of them. Needs `m` and `e` on `sheet`.
 */
export function groupsOf(sheet: Sheet, runs: LineRow[][]): { groups: Group[]; shortest: Map<number, number> } {
  const groups: Group[] = [];
  const shortest = new Map<number, number>();

  for (const run of runs) {
    run.forEach(({ index, depth, m2, alpha, e1 }, place) => {
      const number = index + 1;
      if (e1 !== undefined) sheet.given("length", { [`e1_${number}`]: e1 });
      if (place > 0) sheet.given("length", { [`p${index}`]: depth - run[place - 1].depth });
      if (m2 === undefined) return;
      const lambda1 = sheet.find("ratio", "lambda1 = m/(m + e)", `${EN} figure 6.11`);
      const lambda2 = sheet.given("length", { m2 }).find("ratio", "lambda2 = m2/(m + e)", `${EN} figure 6.11`);
      sheet.state(
        "ratio",
        `alpha${number}`,
        alpha ?? alphaFor(lambda1, lambda2),
        alpha ? "as given" : "from the chart",
        `${EN} figure 6.11`,
      );
    });

    for (let from = 0; from < run.length; from++)
      for (let to = from; to < run.length; to++) {
        const rows = run.slice(from, to + 1);
        const [first, last] = [run[from].index, run[to].index];
        const group = sheet.section(rowsText(first, last));
        for (const row of rows) {
          const [above, below] = [`p${row.index}`, `p${row.index + 1}`];
          const role =
            first === last ? "alone" : row.index === first ? "first" : row.index === last ? "last" : undefined;
          const formulas = role ? patterns(row, role) : [`${above} + ${below}`, `(${above} + ${below})/2`];
          const names = role === "alone" ? ["leff_cp", "leff_nc"] : ["lcp_#", "lnc_#"];
          const lengths = formulas.map((text, kind) =>
            group.find(
              "length",
              `${names[kind]} = ${text}`
                .replaceAll("#", `${row.index + 1}`)
                .replaceAll("P", role === "first" ? below : above),
            ),
          );
          shortest.set(row.index, Math.min(shortest.get(row.index) ?? Infinity, ...lengths));
        }
        for (const kind of first === last ? [] : ["cp", "nc"])
          group.find("length", `leff_${kind} = ${rows.map(({ index }) => `l${kind}_${index + 1}`).join(" + ")}`);
        groups.push({ first, last, sheet: group });
      }
  }
  return { groups, shortest };
}

/** A row beyond a flange. Needs `m`, `ex`, `e`, `w` and `bp`; returns the lesser length. */
export function extensionLengths(sheet: Sheet): number {
  const clause = `${EN} table 6.6`;
  return Math.min(
    sheet.find("length", "leff_cp = min(2*pi*m, pi*m + w, pi*m + 2*e)", clause),
    sheet.find("length", "leff_nc = min(4*m + 1.25*ex, e + 2*m + 0.625*ex, 0.5*bp, 0.5*w + 2*m + 0.625*ex)", clause),
  );
}
