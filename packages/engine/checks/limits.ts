/** Deflections of beams, drifts of columns and the sway of the whole frame, against limits. */
import { AnalysisFailure, isColumn, Sites } from "@fixity/frame";
import type { Progress, Run } from "@fixity/frame";
import { add, DIMENSIONS, dot, lookUp, norm, pointAlong, scale, subtract, toGlobal } from "@fixity/model";
import type { Member, Model, ServiceLimits, Vector } from "@fixity/model";
import { peakOf } from "@fixity/numerics";
import type { LimitCheck } from "../checks-result";
import type { Context } from "../context";
import type { Response } from "../situations/response";
import { responsesTo } from "../situations/responses";

/** What is measured under each combination, and the length that its limit is a part of. */
interface Gauge {
  kind: LimitCheck["kind"];
  member: string;
  length: number;
  measure(response: Response): number;
}

const SAMPLES = 8;

const moveOf = (response: Response, node: string): Vector => {
  const [x, y, z] = response.displacements(node);
  return [x, y, z];
};
const sideways = ([x, y]: Vector) => Math.hypot(x, y);

/** From the line between the run's ends. A cantilever is measured from its root, and counts as twice its length. */
function deflectionGauge(model: Model, sites: Sites, member: Member, { nodes }: Run): Gauge {
  const [first, last] = nodes.map((node) => lookUp(model.nodes, node));
  const chord = subtract(last, first);
  const span = norm(chord);
  const [from, to] = [0, member.length].map(
    (at) => dot(subtract(pointAlong(model, member, at), first), chord) / span ** 2,
  );
  const held = nodes.filter((node) => !sites.isFree(node));
  function measure(response: Response): number {
    const [start, end = start] = held.map((node) => moveOf(response, node));
    const [u, v, w] = response.shape(member.id);
    const distance = (at: number) => {
      const line = add(start, scale(subtract(end, start), from + at * (to - from)));
      const off = subtract(toGlobal(member.axes, [u.at(at), v.at(at), w.at(at)]), line);
      return Math.sqrt(Math.max(0, dot(off, off) - (dot(off, chord) / span) ** 2));
    };
    const samples = Array.from({ length: SAMPLES + 1 }, (_, index) => distance(index / SAMPLES));
    const most = Math.max(...samples);
    const best = samples.indexOf(most);
    return Math.max(most, peakOf(distance, Math.max(0, best - 1) / SAMPLES, Math.min(SAMPLES, best + 1) / SAMPLES));
  }
  return { kind: "deflection", member: member.id, length: held.length < 2 ? 2 * span : span, measure };
}

function* gaugesOf(model: Model, limits: ServiceLimits): Generator<Gauge> {
  const sites = new Sites(model);
  const level = (node: string) => lookUp(model.nodes, node)[2];
  const members = [...model.members.values()].filter(({ tensionOnly }) => !tensionOnly);
  const columns = members.filter(isColumn);
  for (const member of limits.deflection ? members.filter((own) => !isColumn(own)) : []) {
    // A beam may rest on other beams, so it is measured between any neighbours as well as between columns.
    const [piece, span] = [sites.pieceOf(member), sites.spanOf(member)];
    for (const run of piece.length === span.length ? [span] : [span, piece])
      if (run.nodes[0] !== run.nodes[1]) yield deflectionGauge(model, sites, member, run);
  }
  for (const member of limits.drift ? columns : []) {
    const [a, b] = sites.pieceOf(member).nodes;
    const measure = (response: Response) => sideways(subtract(moveOf(response, a), moveOf(response, b)));
    yield { kind: "drift", member: member.id, length: Math.abs(level(a) - level(b)), measure };
  }
  const tops = columns.map(({ id, from, to }) => ({ id, node: level(to) > level(from) ? to : from }));
  const highest = tops.reduce((most, { node }) => Math.max(most, level(node)), -Infinity);
  const lowest = columns.reduce((least, { from, to }) => Math.min(least, level(from), level(to)), Infinity);
  for (const { id, node } of limits.sway ? tops : [])
    yield {
      kind: "sway",
      member: id,
      length: highest - lowest,
      measure: (response) => sideways(moveOf(response, node)),
    };
}

export function checkLimits(context: Context, limits: ServiceLimits, order: 1 | 2, progress: Progress) {
  const { all, warnings } = responsesTo(context, { loads: limits.loads, order }, progress);
  const shaken = all.find(({ earthquake }) => earthquake);
  if (shaken)
    throw new AnalysisFailure(
      "not-applicable",
      `The limits cannot take ${shaken.name}: the spectrum analysis judges an earthquake's drifts.`,
    );
  const toLength = context.converter(DIMENSIONS.length);
  const worst = new Map<string, LimitCheck>();
  for (const { kind, member, length, measure } of gaugesOf(context.model, limits)) {
    progress(1);
    const values = all.map(measure);
    const [value, limit] = [Math.max(...values), length / (limits[kind] ?? NaN)];
    const utilisation = value / limit;
    const key = kind === "sway" ? kind : `${kind} ${member}`;
    if (utilisation <= (worst.get(key)?.utilisation ?? -1)) continue;
    const outcome = utilisation > 1 ? "fails" : "passes";
    worst.set(key, {
      kind,
      member,
      value: toLength(value),
      limit: toLength(limit),
      utilisation,
      outcome,
      load: all[values.indexOf(value)].name,
    });
  }
  return { limits: [...worst.values()], warnings };
}
