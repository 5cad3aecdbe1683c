import type { Path } from "@fixity/engine";
import { DIMENSIONS, formatNumber, toSI, type Model, type Vector } from "@fixity/model";
import { bandedScale } from "../drawing/colour-scale";
import { along, nodeAt, typicalLength, withMembers } from "../drawing/geometry";
import { lineKey, type Key, type Layer, type Pen, type Sketch } from "../drawing/sketch";
import { gap, shift, square as across, step, unit, type Point } from "../drawing/vector";
import type { StoredGauges } from "../gauges";
import { greatest, roundDown } from "../numbers";

type Frame = Path["frames"][number];

const TEMPERATURES = bandedScale("Steel", "°C", [20, 200, 400, 500, 600, 700, Infinity]);
/** The part of a section that has yielded when it is drawn as a hinge, and a joint's usage when it is drawn as yielded. */
const [HINGE, AT_RESISTANCE] = [0.9, 0.995];

const square = (sketch: Sketch, pen: Pen, [x, y]: Point) =>
  sketch.polygon(
    pen,
    [-1, 1].flatMap((up): Point[] => [
      [x - 4 * up, y + 4 * up],
      [x + 4 * up, y + 4 * up],
    ]),
  );
const cross = (sketch: Sketch, [x, y]: Point) =>
  [-6, 6].forEach((rise) =>
    sketch.line("alarm", [
      [x - 6, y - rise],
      [x + 6, y + rise],
    ]),
  );

/** Short strokes across a line, which show over any colour that it has. */
function hatch(sketch: Sketch, from: Point, to: Point) {
  const [length, way] = [gap(from, to), unit([to[0] - from[0], to[1] - from[1]])];
  const count = Math.min(200, Math.round(length / 5)) || 1;
  for (let k = 0.5; k < count; k++) {
    const at = shift(from, way, (k * length) / count);
    sketch.line("axis", [shift(at, across(way), 5), shift(at, across(way), -5)]);
  }
}

/** Only for what happens somewhere on this path. */
function keysOf({ frames, events }: Path, hasCold: boolean): Key[] {
  const happens = (kind: Path["events"][number]["kind"]) => events.some((event) => event.kind === kind);
  const yields = (least: number) =>
    Object.values(frames[frames.length - 1].members).some(({ yielded }) => yielded.some((part) => part >= least));
  const keys: (Key | false)[] = [
    hasCold && lineKey("member", "Cold"),
    (happens("yield") || yields(0.01)) && { text: "Yielding", draw: (sketch) => hatch(sketch, [-8, 0], [8, 0]) },
    (happens("hinge") || yields(HINGE)) && {
      text: "Hinge",
      draw: (sketch) => sketch.circle("hue-purple", [0, 0], 4.5),
    },
    happens("joint-yield") && { text: "Joint yielded", draw: (sketch) => square(sketch, "hue-green", [0, 0]) },
    happens("joint-break") && { text: "Broken", draw: (sketch) => cross(sketch, [0, 0]) },
  ];
  return keys.filter((key) => key !== false);
}

/** One for the whole path, so that the frame is seen to move. Large movements are drawn true. */
export function magnificationOf(model: Model, { frames, limitStep }: Path): number {
  const { members } = frames.findLast(({ step: own }) => own <= limitStep) ?? frames[0];
  const most = greatest(Object.values(members).map(({ ux, uy, uz }) => greatest([...ux, ...uy, ...uz])));
  const wanted = (0.08 * typicalLength(model)) / (most * toSI(1, DIMENSIONS.length, model.units));
  return most > 0 && wanted > 1 ? Math.min(100, roundDown(wanted)) : 1;
}

interface Look {
  magnification: number;
  isHeated: (member: string) => boolean;
  hasFire: boolean;
  gauges: StoredGauges;
}

export function playbackLayer(
  model: Model,
  result: Path,
  frame: Frame,
  { magnification, isHeated, hasFire, gauges }: Look,
): Layer {
  const metres = toSI(1, DIMENSIONS.length, model.units);
  const curves = new Map(
    withMembers(model, frame.members).map(([member, state]) => {
      const points = result.divisions[member.id].map((x, k): Vector =>
        step(along(model, member, x * metres), [state.ux[k], state.uy[k], state.uz[k]], magnification * metres),
      );
      return [member.id, { state, points }];
    }),
  );

  function drawJoints(sketch: Sketch) {
    result.joints.forEach(({ place }, index) => {
      const { utilisation, broken } = frame.joints[index];
      const points =
        "node" in place ? model.nodes.has(place.node) && [nodeAt(model, place.node)] : curves.get(place.member)?.points;
      if (!points || (!broken && (utilisation ?? 0) < AT_RESISTANCE)) return;
      // A little way along its member, so that the joints on the two sides of a column can be told apart.
      const inwards = "end" in place && place.end === "end" ? points.toReversed() : points;
      const at = sketch.at(inwards[Math.min(2, inwards.length - 1)]);
      if (broken) cross(sketch, at);
      else square(sketch, "hue-green", at);
    });
  }

  return {
    keys: keysOf(result, hasFire && ![...curves.keys()].every(isHeated)),
    scale: hasFire ? TEMPERATURES : undefined,
    caption: magnification === 1 ? "Movements ×1." : `Movements ×${formatNumber(magnification)}.`,
    extent: [...curves.values()].flatMap(({ points }) => [
      points[0],
      points[points.length >> 1],
      points[points.length - 1],
    ]),
    prefersLines: true,
    draw(sketch) {
      for (const [id, { state, points }] of curves) {
        const line = points.map((point) => sketch.at(point));
        sketch.line(isHeated(id) ? TEMPERATURES.pen(state.temperature) : hasFire ? "member" : "shape", line);
        state.yielded.forEach((part, k) => {
          const [a, b] = [line[k], line[k + 1]];
          if (part > 0) hatch(sketch, a, b);
          const isPeak = part >= HINGE && part > (state.yielded[k - 1] ?? 0) && part >= (state.yielded[k + 1] ?? 0);
          if (isPeak) sketch.circle("hue-purple", [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], 4.5);
        });
      }
      drawJoints(sketch);
    },
    read({ id }) {
      const state = curves.get(id)?.state;
      const heat = state && hasFire ? `${Math.round(state.temperature)} °C, ` : "";
      return state && { text: `${heat}N ${gauges.force.text(state.N)}, greatest M ${gauges.moment.text(state.M)}` };
    },
  };
}
