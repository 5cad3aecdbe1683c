import {
  centreLine,
  DIMENSIONS,
  formatNumber,
  fromSI,
  fullLength,
  lookUp,
  unitLabel,
  type Member,
  type Model,
} from "@fixity/model";
import { addLoads, editing, EditRefused, type Entry } from "../document";
import { noteOn } from "../notes";
import { isLevel, storeysOf } from "../selecting";
import { clashesOf } from "../warnings/clashes";
import { writtenAs, writtenLength } from "../written";
import { areaOf, panelsOf, type Edge } from "./panels";
import { tributaryOf, type Span } from "./tributary";

function loadsOn(edge: Edge, panel: Edge[], span: Span, pressure: number, { units, members }: Model): Entry[] {
  const { id, from, length } = edge.member;
  // Offsets can make a member longer than the line between its nodes: it still takes the same load.
  const stretch = fullLength(lookUp(members, id)) / length;
  const profile = tributaryOf(edge, panel, span);
  const points = edge.from === from ? profile : profile.map(([s, depth]) => [length - s, depth]).reverse();
  const intensity = (depth: number) =>
    writtenAs(depth < 1e-9 ? 0 : (-pressure * depth) / stretch, DIMENSIONS.lineLoad, units);
  return points.slice(1).map(([to, last], index) => {
    const [start, first] = points[index];
    const q = [intensity(first), intensity(last)];
    return {
      ...{ member: id, direction: "z", q: q[0] === q[1] ? q[0] : q },
      ...(index > 0 && { from: writtenLength(stretch * start, units) }),
      ...(index < points.length - 2 && { to: writtenLength(stretch * to, units) }),
    };
  });
}

function totalNote(area: number, pressure: number, { units }: Model): string {
  const [size, force] = [fromSI(area, DIMENSIONS.area, units), fromSI(area * pressure, DIMENSIONS.force, units)];
  return `Spread ${formatNumber(force)} ${units.force} from ${formatNumber(size)} ${unitLabel(DIMENSIONS.area, units)} of floor.`;
}

/** Spreads a downward `pressure`, in Pa, over the panels that the level beams among `ids` enclose. */
export const floorLoad = (ids: string[], loadCase: string, pressure: number, span: Span) =>
  editing((document, model) => {
    const isBeam = (member: Member) => isLevel(member) && !member.tensionOnly;
    const beams = new Map(
      ids
        .map((id): [string, Member] => [id, centreLine(model, lookUp(model.members, id))])
        .filter(([, one]) => isBeam(one)),
    );
    const ends = [...beams.values()].flatMap(({ from, to }) => [from, to]);
    const floor = { ...model, members: beams, nodes: new Map(ends.map((id) => [id, lookUp(model.nodes, id)])) };
    const [clash] = clashesOf(floor);
    if (clash) throw new EditRefused(`${clash.message} Mend that first.`);
    const panels = storeysOf(floor).flatMap((storey) =>
      panelsOf(
        floor,
        storey.beams.map((id) => lookUp(beams, id)),
      ),
    );
    if (panels.length === 0)
      throw new EditRefused("These members enclose no floor: choose level beams all round a panel.");

    const loads = panels.flatMap((panel) => panel.flatMap((edge) => loadsOn(edge, panel, span, pressure, model)));
    addLoads(document, loadCase, loads);
    const bounding = new Set(panels.flat().map(({ member }) => member.id));
    const area = panels.reduce((sum, panel) => sum + areaOf(panel), 0);
    const idle = [...beams.keys()].filter((id) => !bounding.has(id));
    return { notes: [totalNote(area, pressure, model), ...noteOn(idle, (list) => `No panel lies on ${list}.`)] };
  });

/** For a frame that stands for one of many: each member carries a strip `width` metres wide, measured in plan. */
export const stripLoad = (ids: string[], loadCase: string, pressure: number, width: number) =>
  editing((document, model) => {
    if (!(width > 0)) throw new EditRefused("The width must be greater than zero.");
    const planLength = (one: Member) => Math.hypot(one.axes[0][0], one.axes[0][1]) * fullLength(one);
    const beams = ids
      .map((id) => lookUp(model.members, id))
      .filter((one) => planLength(one) > 0.26 * fullLength(one) && !one.tensionOnly);
    if (beams.length === 0) throw new EditRefused("There is no beam among these members.");
    const q = writtenAs(-pressure * width, DIMENSIONS.lineLoad, model.units);
    addLoads(
      document,
      loadCase,
      beams.map((beam) => ({ member: beam.id, direction: "z", q, ...(!isLevel(beam) && { axes: "projected" }) })),
    );
    return {
      notes: [
        totalNote(
          beams.reduce((sum, beam) => sum + planLength(beam) * width, 0),
          pressure,
          model,
        ),
      ],
    };
  });
