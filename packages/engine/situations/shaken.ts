import { Diagrams } from "@fixity/design";
import { FORCE_NAMES } from "@fixity/frame";
import type { ForceName } from "@fixity/frame";
import { goesSlack, lookUp } from "@fixity/model";
import type { Model } from "@fixity/model";
import { Piecewise } from "@fixity/numerics";
import type { Earthquake } from "../seismic/earthquake";
import type { Response } from "./response";

const TENTHS = Array.from({ length: 11 }, (_, index) => index / 10);

type Spread = Record<ForceName, Piecewise>;

/** Straight between samples. A root of summed squares sags between them, so that errs on the safe side. */
function spreadOf(peaks: Earthquake, member: string, breaks: number[]): Spread {
  const ends = breaks
    .slice(1)
    .map((end, index) => [peaks.forces(member, breaks[index]), peaks.forces(member, end, true)]);
  const lines = (name: ForceName) =>
    ends.map(([first, last]) => [(first[name] + last[name]) / 2, (last[name] - first[name]) / 2]);
  return Object.fromEntries(FORCE_NAMES.map((name) => [name, new Piecewise(breaks, lines(name))])) as Spread;
}

/** Gives a way to add an earthquake, with either sign, to any state under gravity. */
export function shaking(model: Model, peaks: Earthquake): (gravity: Response, factor: number) => Response {
  const known = new Map<string, Spread>();
  return (gravity, factor) => ({
    ...gravity,
    earthquake: { peaks, factor },
    warnings: [...gravity.warnings, ...peaks.warnings],
    diagrams(member) {
      const own = gravity.diagrams(member);
      const breaks = [...new Set([...TENTHS, ...FORCE_NAMES.flatMap((name) => own.force(name).breaks)])].sort(
        (a, b) => a - b,
      );
      const key = `${member}\n${breaks.join()}`;
      if (!known.has(key)) known.set(key, spreadOf(peaks, member, breaks));
      const spread = lookUp(known, key);
      // The modes see a tie or a strut at half its stiffness, as one of a pair. The one that bears carries the force of both.
      const pull = goesSlack(lookUp(model.members, member)) ? 2 : 1;
      const scaled: Partial<Spread> = {};
      return new Diagrams(
        (name) => own.force(name),
        (name) => (scaled[name] ??= spread[name].scaled(name === "N" ? pull * factor : factor)),
      );
    },
  });
}
