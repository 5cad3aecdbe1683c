import type { EnvelopeResult, StaticResult } from "@fixity/engine";
import { formatList, formatNumber, type Model } from "@fixity/model";
import type { Force } from "@/packages/views/drawing/layers/diagram";
import { envelopeLayer } from "@/packages/views/drawing/layers/envelope";
import { membersLayer } from "@/packages/views/drawing/layers/members";
import { panelsLayer } from "@/packages/views/drawing/layers/panels";
import { supportsLayer } from "@/packages/views/drawing/layers/restraints";
import { envelopeTables, loadsFact } from "@/packages/views/envelope-tables";
import type { Fact } from "@/packages/views/facts";
import { gauge, pathGauges, resultGauges, type ResultGauges } from "@/packages/views/gauges";
import { workingTraces } from "@/packages/views/joints/traces";
import { FORCE_NAMES, forceChoices, gaugeOf } from "@/packages/views/static/quantities";
import { staticLayers, type Show } from "@/packages/views/static/static-layers";
import { staticTables } from "@/packages/views/static/static-tables";
import { axesOf, placeName } from "@/packages/views/wording";
import { frameFigure, LARGE } from "../figures/frame";
import { curveFigure } from "../figures/joint";
import { wholeAndPlane } from "../figures/planes";
import { listing } from "../tables/listing";
import { governing, type Account, type Source } from "./account";

const LESSER_IN_SPACE: Force[] = ["Vy", "Vz", "T"];

/** A plane frame's diagram of My also holds the Mz of members that are rolled. */
const PLANE_TWINS: Partial<Record<Force, Force>> = { My: "Mz", Vz: "Vy" };

/** Each force that is not zero everywhere. */
function diagramsOf<Member>(
  { model, result, isFull }: Source<{ members: Record<string, Member> }>,
  peakOf: (member: Member, force: Force) => number,
  subject: string,
  layersOf: (shown: Model, force: Force) => ReturnType<typeof staticLayers>,
) {
  return forceChoices(model).flatMap(({ id: force, text }) => {
    const forces = [force, (model.plane && PLANE_TWINS[force]) || force];
    const size = (member: Member) => Math.max(...forces.map((own) => peakOf(member, own)));
    const worst = governing(result.members, size);
    if (worst === undefined || size(result.members[worst]) === 0) return [];
    if (!isFull && !model.plane && LESSER_IN_SPACE.includes(force)) return [];
    const name = `${model.plane ? text : `${FORCE_NAMES[force]}, ${force},`} ${subject}`;
    const inPlane = force === "My" || (force !== "T" && (isFull || model.members.size >= LARGE)) ? worst : undefined;
    return wholeAndPlane(
      name,
      model,
      (shown) => layersOf(shown, force),
      inPlane,
      force === "Mz" || force === "Vy" ? 2 : 1,
    );
  });
}

function jointCurves({ result, isFull }: Source<StaticResult>, gauges: ResultGauges) {
  const worstFirst = result.joints.toSorted((a, b) => (b.utilisation ?? 0) - (a.utilisation ?? 0));
  const eachJoint = worstFirst.filter(
    (use, index) => worstFirst.findIndex(({ joint }) => joint === use.joint) === index,
  );
  return eachJoint.slice(0, isFull ? undefined : 2).flatMap((use) => {
    const traces = workingTraces(use, result);
    return traces
      ? [curveFigure(`Joint ${use.joint} at ${placeName(use.place)}, where it is most used.`, { traces }, gauges)]
      : [];
  });
}

export function staticAccount(source: Source<StaticResult>): Account {
  const { model, result, asked } = source;
  const gauges = resultGauges(model, result);
  const sums = axesOf(model).map((axis): Fact => {
    const key = (["fx", "fy", "fz"] as const)[axis];
    return [
      `Along ${"XYZ"[axis]}`,
      gauges.force.text(Object.values(result.reactions).reduce((sum, own) => sum + own[key], 0)),
    ];
  });
  const layersOf = (shown: Model, show: Show) => [
    ...staticLayers(shown, result, gauges, model.units, show).filter(
      ({ caption }) => caption !== `Under ${result.load}.`,
    ),
    panelsLayer(shown, show === "deflection" ? result.wallPanels : undefined),
  ];
  const peakOf = ({ max, min }: StaticResult["members"][string], force: Force) =>
    Math.abs(gaugeOf(force, gauges).read(Math.max(max[force], -min[force])));
  const whole = (name: string, show: Show) =>
    frameFigure(`${name} under ${result.load}.`, model, layersOf(model, show));
  return {
    facts: [
      {
        title: "Solution",
        facts: [
          ["Forces", result.order === 1 ? "first order" : "second order"],
          asked?.type === "static" && asked.after.length > 0 && ["Carried first", formatList(asked.after)],
          ["Sway imperfection", result.sway ? `1/${formatNumber(1 / result.sway, 3)}` : "none"],
          ["Equilibrium residual", formatNumber(result.equilibrium.residual, 1)],
        ],
      },
      { title: "Sum of the reactions", facts: sums },
    ],
    figures: () => [
      ...diagramsOf(source, peakOf, `under ${result.load}`, layersOf),
      whole("Deflected shape", "deflection"),
      ...(model.plane ? [whole("Reactions", "reactions")] : []),
      ...jointCurves(source, gauges),
    ],
    listings: staticTables({ model, result, gauges }).map((table) =>
      listing(table, table.title === "Reactions" ? "whole" : table.title === "End forces" ? "on-request" : "extremes"),
    ),
  };
}

export function envelopeAccount(source: Source<EnvelopeResult>): Account {
  const { model, result } = source;
  const stored = pathGauges(model.units);
  const gauges = { ...stored, position: stored.length, rotation: gauge("mrad", 1000) };
  const peakOf = ({ max, min }: EnvelopeResult["members"][string], force: Force) =>
    Math.max(max[force][force], -min[force][force]);
  const layersOf = (shown: Model, force: Force) => [
    ...[membersLayer(shown), supportsLayer(shown)],
    envelopeLayer(shown, result, force, gaugeOf(force, gauges), gauges.position),
  ];
  return {
    facts: [
      {
        title: "Envelope",
        facts: [loadsFact(result), ["Forces", result.order === 1 ? "first order" : "second order"]],
        note: result.summed ? "The frame is linear, so its load cases were added." : "Each load was solved whole.",
      },
    ],
    figures: () => diagramsOf(source, peakOf, "as an envelope", layersOf),
    listings: envelopeTables(model, result, gauges).map((table) =>
      listing(
        table,
        table.title === "Reactions" ? "whole" : table.title === "Combinations" ? "on-request" : "extremes",
      ),
    ),
  };
}
