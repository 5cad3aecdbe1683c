import { COMPONENTS, factoredLoads, formatNumber, scale, type Load, type Model } from "@fixity/model";
import { modelGauges, type Gauge } from "../../gauges";
import { greatest } from "../../numbers";
import { arrow, forceArrow } from "../arrows";
import { along, freeSides, nodeAt, typicalLength } from "../geometry";
import { sumAtNodes, sumLineLoads, sumPointLoads, sumWarming, type LineLoad } from "../load-sums";
import type { Layer, Sketch } from "../sketch";
import { gap, reversed, shift, square, unit, type Point } from "../vector";
import { heading } from "../view";
import { actionsOf, arrowKey, drawActions, nodeActions } from "./actions";

/** More loads than this in the window would only hide the frame. */
const MOST_DRAWN = 900;

function drawLineLoad(sketch: Sketch, model: Model, load: LineLoad, largest: number, gauge: Gauge) {
  const { member, q } = load;
  const [start, end] = [load.from, load.to].map((x) => sketch.at(along(model, member, x)));
  const peak = Math.abs(q[0]) > Math.abs(q[1]) ? q[0] : q[1];
  const direction = scale(load.direction, Math.sign(peak));
  const [first, last] = q.map((value) => formatNumber(gauge.read(value * Math.sign(peak))));
  const text = first === last ? `${first} ${gauge.unit}` : `${first} to ${last} ${gauge.unit}`;
  const label = (at: Point, away: Point) =>
    sketch.label({ text, at, away, tone: "load", priority: 1 + Math.abs(peak) });
  const onMember = (fraction: number) => shift(start, shift(end, start, -1), fraction);
  const seen = heading(sketch.view, direction);
  if (Math.hypot(...seen) < 0.2 || gap(start, end) < 1) {
    const { at, away } = forceArrow(sketch, "load", onMember(0.5), direction);
    return label(at, away);
  }
  const pointing = unit(seen);
  const normal = square(unit(shift(end, start, -1)));
  if (Math.abs(normal[0] * pointing[0] + normal[1] * pointing[1]) < 0.2) {
    // Along the member: short arrows beside it.
    const side = normal[0] + normal[1] < 0 ? normal : reversed(normal);
    for (const fraction of [0.3, 0.5, 0.7]) {
      const centre = shift(onMember(fraction), side, 7);
      arrow(sketch, "load", shift(centre, pointing, -5), shift(centre, pointing, 5), 4);
    }
    return label(shift(onMember(0.5), side, 10), side);
  }
  const tallest = Math.min(34, Math.max(12, member.length * sketch.view.scale * 0.12));
  const height = tallest * (0.45 + (0.55 * Math.abs(peak)) / largest);
  const tip = (fraction: number) => shift(onMember(fraction), pointing, -4);
  const tail = (fraction: number) =>
    shift(tip(fraction), pointing, (-height * (q[0] + (q[1] - q[0]) * fraction)) / peak);
  sketch.polygon("load-area", [tip(0), tail(0), tail(1), tip(1)]);
  sketch.line("load", [tail(0), tail(1)]);
  const count = Math.min(40, Math.max(2, Math.round(gap(start, end) / 30)));
  for (let index = 0; index <= count; index++) {
    const fraction = index / count;
    if (gap(tail(fraction), tip(fraction)) > 4) arrow(sketch, "load", tail(fraction), tip(fraction), 4.5);
  }
  label(tail(0.5), reversed(pointing));
}

/** Self-weight on every member would bury the other loads, so it is drawn only where it is the whole load. */
function loadsToDraw(model: Model, loadId: string): { loads: Load[]; caption?: string } {
  const loadCases = new Map(Array.from(model.loadCases, ([id, { loads }]) => [id, { loads, selfWeight: false }]));
  const [all, given] = [factoredLoads(model, loadId), factoredLoads({ ...model, loadCases }, loadId)];
  if (given.length === all.length) return { loads: all };
  if (given.length === 0) return { loads: all, caption: "Self-weight alone." };
  return { loads: given, caption: "Self-weight acts too, but is not drawn." };
}

export function loadsLayer(model: Model, loadId: string): Layer {
  const { loads, caption } = loadsToDraw(model, loadId);
  const gauges = modelGauges(model.units);
  const sides = freeSides(model);
  const spacing = typicalLength(model);
  const lines = sumLineLoads(model, loads);
  const largest = greatest(lines.flatMap(({ q }) => q));
  const hasSlope = lines.some(
    ({ member }) => Math.abs(member.axes[0][2]) > 1e-3 && Math.abs(member.axes[0][2]) < 0.999,
  );
  const actions = [
    ...[...sumAtNodes(loads, "nodal")].flatMap(([id, values]) =>
      nodeActions(nodeAt(model, id), values, gauges, sides.get(id)),
    ),
    ...sumPointLoads(model, loads).flatMap(({ member, at, force, moment }) => [
      ...actionsOf("force", along(model, member, at), force, gauges.force),
      ...actionsOf("moment", along(model, member, at), moment, gauges.moment),
    ]),
  ];
  const notes = [
    ...Array.from(sumAtNodes(loads, "imposed"), ([id, values]) => ({
      position: nodeAt(model, id),
      parts: values.map((value, index) => {
        const gauge = index < 3 ? gauges.movement : gauges.rotation;
        return value ? `${COMPONENTS[index]} = ${gauge.text(value)}` : "";
      }),
    })),
    ...[...sumWarming(loads)].flatMap(([id, { temperature, gradient }]) => {
      const member = model.members.get(id);
      const parts = [
        temperature ? `ΔT = ${formatNumber(temperature)} °C` : "",
        gradient ? gauges.gradient.text(gradient) : "",
      ];
      return member ? [{ position: along(model, member, member.length * 0.2), parts }] : [];
    }),
  ];
  return {
    keys: [arrowKey("load", `Loads of ${loadId}`)],
    caption: [hasSlope && "Line loads are per unit of true length.", caption].filter(Boolean).join(" ") || undefined,
    margin: [110, model.plane ? 68 : 54],
    draw(sketch) {
      const seenLines = lines.filter(({ member, from, to }) =>
        sketch.sees(sketch.at(along(model, member, from)), sketch.at(along(model, member, to))),
      );
      const count = seenLines.length + actions.filter(({ position }) => sketch.sees(sketch.at(position))).length;
      if (count > MOST_DRAWN || (count > 100 && spacing * sketch.view.scale < 30)) {
        return void sketch.omitted.add("loads");
      }
      for (const load of seenLines) drawLineLoad(sketch, model, load, largest, gauges.lineLoad);
      drawActions(sketch, "load", actions);
      for (const { position, parts } of notes) {
        const text = parts.filter(Boolean).join(", ");
        const at = shift(sketch.at(position), [1, 0.5], 12);
        if (text) sketch.label({ text, at, away: unit([1, 1]), tone: "load", priority: Infinity });
      }
    },
  };
}
