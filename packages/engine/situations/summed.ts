/** Combinations of a linear frame, from its load cases. */
import { Diagrams, unknownBounds } from "@fixity/design";
import { FORCE_NAMES } from "@fixity/frame";
import type { ForceName } from "@fixity/frame";
import { Piecewise, remembered } from "@fixity/numerics";
import type { Response } from "./response";

function onSameBreaks(terms: Piecewise[]): Piecewise[] {
  if (terms.every(({ breaks }) => breaks.length === 2)) return terms;
  const breaks = [...new Set(terms.flatMap((term) => term.breaks))].sort((a, b) => a - b);
  return terms.map((term) => term.on(breaks));
}

/** Gives a way to add the parts, each times a factor. */
export function summing(parts: Response[]): (name: string, factors: number[]) => Response {
  const ofMember = remembered((member: string) => {
    const each = parts.map((part) => part.diagrams(member));
    const terms = FORCE_NAMES.map((name) => onSameBreaks(each.map((own) => own.force(name))));
    return { terms, boundsBySum: [] as number[][] };
  });
  const shapesOf = remembered((member: string) =>
    [0, 1, 2].map((k) => onSameBreaks(parts.map((part) => part.shape(member)[k]))),
  );
  const atNodes = (of: "displacements" | "reactions") =>
    remembered((node: string) => parts.map((part) => part[of](node)));
  const [moves, supports] = [atNodes("displacements"), atNodes("reactions")];

  let sums = 0;
  return (name, factors) => {
    const place = sums++;
    const used = parts.filter((_, index) => factors[index]);
    function sum(sixes: number[][]) {
      const total = [0, 0, 0, 0, 0, 0];
      for (let index = 0; index < sixes.length; index++)
        if (factors[index]) for (let k = 0; k < 6; k++) total[k] += factors[index] * sixes[index][k];
      return total;
    }
    return {
      name,
      noise: parts.reduce((total, { noise }, index) => total + Math.abs(factors[index]) * noise, 0),
      diagrams(member) {
        const { terms, boundsBySum } = ofMember(member);
        const find = (force: ForceName) => Piecewise.sum(terms[FORCE_NAMES.indexOf(force)], factors);
        return new Diagrams(find, undefined, (boundsBySum[place] ??= unknownBounds()));
      },
      shape(member) {
        const [u, v, w] = shapesOf(member).map((terms) => Piecewise.sum(terms, factors));
        return [u, v, w];
      },
      displacements: (node) => sum(moves(node)),
      reactions: (node) => sum(supports(node)),
      joints: [],
      residual: Math.max(0, ...used.map(({ residual }) => residual)),
      warnings: used.flatMap(({ warnings }) => warnings),
    };
  };
}
