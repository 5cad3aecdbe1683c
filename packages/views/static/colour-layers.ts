import type { JointClass, JointResult, StaticResult } from "@fixity/engine";
import { DIMENSIONS, toSI, type Model } from "@fixity/model";
import { bandedScale } from "../drawing/colour-scale";
import { endsOf, nodeAt, withMembers } from "../drawing/geometry";
import { notesLayer } from "../drawing/layers/marks";
import { paintLayer } from "../drawing/layers/paint";
import { lineKey, type Layer, type Pen, type Sketch } from "../drawing/sketch";
import { placesNear, POINTER_REACH, sayAt } from "../drawing/stations";
import { gap, shift, square, turned, unit, type Point } from "../drawing/vector";
import type { ResultGauges } from "../gauges";
import { formatPercent } from "../numbers";
import { describeClass, placeName } from "../wording";
import { greatestStressRatio, STRESS_CAVEAT, STRESS_RULE, stressRatios } from "./stress";

const PER_CENT = [0, 20, 40, 60, 80, 90, 100, Infinity];

/** A ratio above 1 never reads as 100 %. */
const wholePercent = (ratio: number) => `${Math.max(Math.round(100 * ratio), ratio > 1 + 1e-9 ? 101 : 0)} %`;

export function stressLayers(model: Model, result: StaticResult, gauges: ResultGauges): Layer[] {
  const scale = bandedScale("Elastic stress over fy", "%", PER_CENT);
  const metres = toSI(1, DIMENSIONS.length, model.units);
  const ratios = withMembers(model, result.members).map(([member, forces]) => ({
    member: member.id,
    ratio: greatestStressRatio(member, forces, model.units),
  }));
  const paints = new Map(ratios.map(({ member, ratio }) => [member, scale.pen(100 * (ratio ?? NaN))]));
  const painted = paintLayer(model, paints, {
    scale,
    keys: ratios.some(({ ratio }) => ratio === null) ? [lineKey("hue-grey", "Not known: no fy or Wel")] : [],
    caption: `${STRESS_RULE}, at its greatest. ${STRESS_CAVEAT}`,
    read(member, distance) {
      const forces = Object.hasOwn(result.members, member.id) && result.members[member.id];
      const ratioAt = forces && stressRatios(member, forces, model.units);
      if (!forces || !ratioAt) return { text: "σ/fy is not known: the model gives no fy or Wel" };
      const places = placesNear(forces.stations.x, distance / metres, (POINTER_REACH * member.length) / metres);
      const value = sayAt(places, (place) => formatPercent(ratioAt(place)));
      return { text: `σ/fy ${value} at x = ${gauges.position.text(places[0].x)}` };
    },
  });
  const notes = ratios.flatMap(({ member, ratio }) =>
    ratio === null ? [] : [{ member, text: wholePercent(ratio), weight: ratio }],
  );
  return [painted, notesLayer(model, notes, "value")];
}

/** A marker has a shape as well as a colour: a polygon with so many `corners`. */
interface Look {
  pen: Pen;
  corners: number;
}

function drawMarker(sketch: Sketch, { pen, corners }: Look, centre: Point, radius: number) {
  const spoke = (index: number) => turned([0, -1], (2 * Math.PI * index) / corners);
  sketch.polygon(
    pen,
    Array.from({ length: corners }, (_, index) => shift(centre, spoke(index), radius)),
  );
}

interface Marker extends Look {
  place: JointResult["place"];
  label?: { text: string; weight: number };
  reading: string;
}

function jointsLayer(model: Model, markers: Marker[], about: Omit<Layer, "draw">): Layer {
  const placed = markers.flatMap((marker) => {
    const { place } = marker;
    if ("node" in place)
      return model.nodes.has(place.node) ? [{ marker, ends: [0, 1].map(() => nodeAt(model, place.node)) }] : [];
    const member = model.members.get(place.member);
    if (!member) return [];
    return [{ marker, ends: place.end === "start" ? endsOf(model, member) : endsOf(model, member).reverse() }];
  });
  const readAt = (name: string) => {
    const found = markers.filter(({ place }) => placeName(place) === name);
    return found.length ? { text: `${name}: ${found.map(({ reading }) => reading).join("; ")}` } : undefined;
  };
  return {
    ...about,
    prefersLines: true,
    read: ({ id, length }, distance) => readAt(placeName({ member: id, end: distance < length / 2 ? "start" : "end" })),
    readNode: (node) => readAt(placeName({ node })),
    draw(sketch) {
      for (const { marker, ends } of placed) {
        const [near, far] = ends.map((point) => sketch.at(point));
        if (!sketch.sees(near)) continue;
        const [inward, room] = [unit(shift(far, near, -1)), gap(near, far)];
        const centre = shift(near, inward, Math.min(14, room / 4));
        drawMarker(sketch, marker, centre, room > 0 ? Math.max(3, Math.min(7, room / 8)) : 7);
        if (!marker.label) continue;
        const side = square(inward);
        const away = unit(shift(inward, side, side[1] > 0 ? -1.2 : 1.2));
        const { text, weight } = marker.label;
        sketch.label({ text, at: shift(centre, away, 4), away, tone: "value", priority: 1 + weight });
      }
    },
  };
}

const UNKNOWN: Look = { pen: "hue-grey", corners: 4 };
const markerKey = (look: Look, text: string) => ({
  text,
  draw: (sketch: Sketch) => drawMarker(sketch, look, [0, 0], 6),
});

export function jointUseLayer(model: Model, { joints }: StaticResult): Layer {
  const scale = bandedScale("Joint moment over its resistance", "%", PER_CENT);
  const markers = joints.map(({ place, joint, component, utilisation }): Marker => {
    const name = `${joint}, ${component}`;
    if (utilisation === null) return { place, ...UNKNOWN, reading: `${name} has no resistance` };
    const label = { text: wholePercent(utilisation), weight: utilisation };
    const reading = `${name}, M/MRd = ${formatPercent(utilisation)}`;
    // A joint on its plateau is at its resistance, whatever the round-off says.
    return { place, pen: scale.pen(100 * utilisation - 1e-7), corners: 12, label, reading };
  });
  return jointsLayer(model, markers, {
    scale,
    keys: joints.some(({ utilisation }) => utilisation === null) ? [markerKey(UNKNOWN, "No resistance")] : [],
    caption: "M/MRd of each joint, in bending alone. Members are not checked.",
  });
}

const CLASS_LOOKS: Record<JointClass["braced"]["stiffness"], Look> = {
  pinned: { pen: "hue-green", corners: 12 },
  "semi-rigid": { pen: "hue-orange", corners: 3 },
  rigid: { pen: "hue-blue", corners: 5 },
};

export function jointClassLayer(model: Model, { joints }: StaticResult): Layer {
  const markers = joints.map(({ place, joint, class: found }): Marker => {
    if (!found?.frame) return { place, ...UNKNOWN, reading: `${joint} is not classed` };
    const { stiffness } = found[found.frame];
    const reading = `${joint} is ${describeClass(found)}; the frame is ${found.frame}`;
    return { place, ...CLASS_LOOKS[stiffness], reading };
  });
  const looks = Object.entries({ ...CLASS_LOOKS, "not classed": UNKNOWN });
  return jointsLayer(model, markers, {
    keys: looks
      .filter(([, { pen }]) => markers.some((used) => used.pen === pen))
      .map(([text, look]) => markerKey(look, text)),
    caption: "Class by stiffness, EN 1993-1-8 5.2.2. Only ends that name a joint are classed.",
  });
}
