/** Combinations of a linear frame, from its load cases. */
import { Diagrams } from "@fixity/design";
import { FORCE_NAMES } from "@fixity/frame";
import type { ForceName } from "@fixity/frame";
import { Piecewise } from "@fixity/numerics";
import type { Response } from "./response";

function onSameBreaks(terms: Piecewise[]): Piecewise[] {
  const breaks = [...new Set(terms.flatMap((term) => term.breaks))].sort((a, b) => a - b);
  return terms.map((term) => term.on(breaks));
}

function remembered<Value>(find: (id: string) => Value): (id: string) => Value {
  const known = new Map<string, Value>();
  return (id) => {
    const value = known.get(id) ?? find(id);
    known.set(id, value);
    return value;
  };
}

/** Gives a way to add the parts, each times a factor. */
export function summing(parts: Response[]): (name: string, factors: number[]) => Response {
  const forcesOf = remembered((member) => {
    const each = parts.map((part) => part.diagrams(member));
    const entries = FORCE_NAMES.map((name) => [name, onSameBreaks(each.map((own) => own.force(name)))]);
    return Object.fromEntries(entries) as Record<ForceName, Piecewise[]>;
  });
  const shapesOf = remembered((member) =>
    [0, 1, 2].map((k) => onSameBreaks(parts.map((part) => part.shape(member)[k]))),
  );
  const atNodes = (of: "displacements" | "reactions") => remembered((node) => parts.map((part) => part[of](node)));
  const [moves, supports] = [atNodes("displacements"), atNodes("reactions")];

  return (name, factors) => {
    const used = parts.filter((_, index) => factors[index]);
    const sum = (sixes: number[][]) =>
      sixes[0].map((_, k) => sixes.reduce((total, six, index) => total + factors[index] * six[k], 0));
    return {
      name,
      noise: parts.reduce((total, { noise }, index) => total + Math.abs(factors[index]) * noise, 0),
      diagrams(member) {
        const terms = forcesOf(member);
        return new Diagrams((force) => Piecewise.sum(terms[force], factors));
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
