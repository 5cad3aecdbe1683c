/** Solves many combinations alike: by adding load cases where the frame is linear, and else each one whole. */
import { isLinear, swayForces } from "@fixity/frame";
import type { Progress } from "@fixity/frame";
import { caseFactors, lookUp, resolveLoads, situationsOf } from "@fixity/model";
import type { Combining, Lean, Warning } from "@fixity/model";
import type { Context } from "../context";
import { earthquakeOf } from "../seismic/earthquake";
import { leansOf, leanText, resultants } from "./leans";
import type { Response } from "./response";
import { shaking } from "./shaken";
import { summing } from "./summed";
import { loadsOf, solveTogether, solveWhole } from "./whole";
import type { Loading } from "./whole";

export interface Responses {
  all: Response[];
  /** The load, where there is only one. */
  only?: Loading;
  isSummed: boolean;
  /** Combinations that need a sway imperfection and have none. */
  upright: string[];
  residual: number;
  warnings: Warning[];
}

/** A load case, or the forces that its leaning along an axis brings. */
type Part = [loadCase: string, axis?: "x" | "y"];

function partsOf(context: Context, { load, lean }: Loading): [key: string, factor: number][] {
  const axis = lean?.direction.endsWith("x") ? "x" : "y";
  const keyOf = (...part: Part) => JSON.stringify(part);
  return [...caseFactors(context.model, load)].flatMap(([id, factor]): [string, number][] =>
    lean
      ? [
          [keyOf(id), factor],
          [keyOf(id, axis), lean.direction === axis ? factor : -factor],
        ]
      : [[keyOf(id), factor]],
  );
}

function solveAll(context: Context, loadings: Loading[], { order, imperfections }: Combining, progress: Progress) {
  const { model } = context;
  const terms = loadings.map((loading) => new Map(partsOf(context, loading)));
  const keys = [...new Set(terms.flatMap((own) => [...own.keys()]))];
  if (order === 2 || keys.length === 0 || !isLinear(model)) {
    const solved = loadings.map((own, index) =>
      solveWhole(context, own, order, () => progress(index / loadings.length)),
    );
    return { solved, isSummed: false };
  }
  if (keys.length >= loadings.length) {
    const stages = loadings.map((own) => ({ name: own.name, loads: loadsOf(model, own) }));
    return { solved: solveTogether(context, stages, progress), isSummed: false };
  }
  const parts = keys.map((key) => {
    const [name, axis] = JSON.parse(key) as Part;
    const given = resolveLoads(model, name);
    return { name, loads: axis ? swayForces(model, given, { ...imperfections, direction: axis }) : given };
  });
  const sum = summing(solveTogether(context, parts, progress));
  return {
    solved: loadings.map(({ name }, index) =>
      sum(
        name,
        keys.map((key) => terms[index].get(key) ?? 0),
      ),
    ),
    isSummed: true,
  };
}

/** One warning of each kind. Where its words differ from load to load, it names the first and counts the others. */
function gathered(all: Response[]): Warning[] {
  const byCode = new Map<string, Map<string, Set<string>>>();
  for (const { name, warnings } of all)
    for (const { code, message } of warnings) {
      const loads = byCode.get(code) ?? new Map<string, Set<string>>();
      byCode.set(code, loads.set(name, (loads.get(name) ?? new Set<string>()).add(message)));
    }
  return [...byCode].flatMap(([code, loads]) => {
    const [[name, first]] = loads;
    const isSame = [...loads.values()].every((own) => [...own].every((message) => first.has(message)));
    return Array.from(first, (message) => ({
      code,
      message: isSame ? message : `Under ${name}, one of ${loads.size} such loads: ${message}`,
    }));
  });
}

function respond(context: Context, analysis: Combining, progress: Progress): Responses {
  const { model } = context;
  const { loads, imperfections } = analysis;
  const resultantOf = resultants(model);
  const situations = situationsOf(model, loads);
  const named = (name: string, lean?: Lean) =>
    lean && imperfections?.direction === "auto" ? `${name}, ${leanText(lean)}` : name;
  const leaning = situations.flatMap((situation) =>
    leansOf(model.plane, imperfections, resultantOf(situation.load)).map((lean) => ({
      situation,
      loading: { name: named(situation.load, lean), load: situation.load, lean },
    })),
  );
  const loadings = [...new Map(leaning.map(({ loading }) => [loading.name, loading])).values()];
  const { solved, isSummed } = solveAll(context, loadings, analysis, progress);
  const byName = new Map(solved.map((response) => [response.name, response]));
  const earthquakes = new Map(
    [...new Set(situations.flatMap(({ earthquake }) => earthquake?.analysis ?? []))].map((id) => {
      const spectrum = lookUp(model.analyses, id);
      if (spectrum.type !== "spectrum") throw new RangeError(`The analysis ${id} is no spectrum.`);
      return [
        id,
        shaking(
          model,
          earthquakeOf(context, spectrum, () => progress(1)),
        ),
      ];
    }),
  );
  const all = leaning.map(({ situation: { name, earthquake, columnsOnly }, loading }): Response => {
    const gravity = lookUp(byName, loading.name);
    const response = earthquake ? lookUp(earthquakes, earthquake.analysis)(gravity, earthquake.factor) : gravity;
    return { ...response, name: named(name, loading.lean), columnsOnly };
  });
  // EN 1993-1-1:2005 5.3.2(4).
  const upright = situations.filter(({ load, earthquake }) => {
    const [x, y, z] = resultantOf(load);
    return !imperfections && !earthquake && Math.hypot(x, y) < -0.15 * z;
  });
  return {
    ...{ all, isSummed, only: all.length === 1 && !earthquakes.size ? loadings[0] : undefined },
    upright: upright.map(({ name }) => name),
    residual: solved.reduce((most, { residual }) => Math.max(most, residual), 0),
    warnings: gathered(all),
  };
}

const last = new WeakMap<Context, { key: string; responses: Responses }>();

/** The last are kept, since an envelope and the checks often take the same loads. */
export function responsesTo(context: Context, analysis: Combining, progress: Progress): Responses {
  const key = JSON.stringify([analysis.loads, analysis.order, analysis.imperfections]);
  const known = last.get(context);
  const responses = known?.key === key ? known.responses : respond(context, analysis, progress);
  last.set(context, { key, responses });
  return responses;
}
