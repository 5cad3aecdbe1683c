import type { MemberShape, StaticResult } from "@fixity/engine";
import { DIMENSIONS, formatNumber, norm, toSI, type Model, type Vector } from "@fixity/model";
import { storedGauges, type Gauge } from "../../gauges";
import { columnFormat, roundDown } from "../../numbers";
import { along, nodeAt, typicalLength, withMembers } from "../geometry";
import { lineKey, type Layer, type Sketch } from "../sketch";
import { intervalsToDraw, movementAtPlace, placesAlong, placesNear, POINTER_REACH, sayAt } from "../stations";
import { step, unit } from "../vector";
import { heading } from "../view";

interface Station {
  position: Vector;
  movement: Vector;
}

function stationsOf(model: Model, shapes: Record<string, MemberShape>) {
  const metres = toSI(1, DIMENSIONS.length, model.units);
  const intervals = intervalsToDraw(model.members.size);
  const curves = withMembers(model, shapes).map(([member, shape]) =>
    placesAlong(shape.x, intervals).map((place): Station => ({
      position: along(model, member, place.x * metres),
      movement: movementAtPlace(shape, place),
    })),
  );
  const still: Station = { position: [0, 0, 0], movement: [0, 0, 0] };
  const furthest = curves.flat().reduce((a, b) => (norm(b.movement) > norm(a.movement) ? b : a), still);
  return { curves, furthest, metres };
}

/** `reach` turns a movement into metres on the drawing. */
const displaced = (curves: Station[][], reach: number) =>
  curves.map((curve) => curve.map(({ position, movement }) => step(position, movement, reach)));

const extentOf = (curves: Vector[][]) =>
  curves.flatMap((curve) => [curve[0], curve[curve.length >> 1], curve[curve.length - 1]]);

const trace = (sketch: Sketch, pen: "shape" | "swing", curve: Vector[]) =>
  sketch.line(
    pen,
    curve.map((point) => sketch.at(point)),
  );

function curvesLayer(moved: Vector[][], name: string): Layer {
  return {
    keys: [lineKey("shape", name)],
    extent: extentOf(moved),
    prefersLines: true,
    draw(sketch) {
      for (const curve of moved)
        if (sketch.sees(sketch.at(curve[0]), sketch.at(curve[curve.length - 1]))) trace(sketch, "shape", curve);
    },
  };
}

/** How far the greatest movement is drawn: more in a tall frame, whose sway adds up over its storeys. */
const drawnMovement = (model: Model) => typicalLength(model) * (model.members.size > 60 ? 0.5 : 0.18);

export function deflectionLayer(
  model: Model,
  result: StaticResult,
  gauge: Gauge,
  position = storedGauges(model.units).length,
): Layer {
  const shapes = Object.fromEntries(Object.entries(result.members).map(([id, { stations }]) => [id, stations]));
  const { curves, furthest, metres } = stationsOf(model, shapes);
  const size = norm(furthest.movement);
  if (gauge.read(size) === 0) return { caption: "Nothing that is drawn moves.", draw() {} };
  const magnification = roundDown(drawnMovement(model) / (size * metres));
  const reach = magnification * metres;
  const moved = displaced(curves, reach);
  const atNode = (id: string) => {
    const { ux, uy, uz } = result.nodes[id];
    return step(nodeAt(model, id), [ux, uy, uz], reach);
  };
  const layer = curvesLayer(
    withMembers(model, shapes).map(([{ offsets, from, to }], index) =>
      offsets ? [atNode(from), ...moved[index], atNode(to)] : moved[index],
    ),
    "Deflected",
  );
  const format = columnFormat([gauge.read(size)]);
  const components = (movement: Vector) =>
    (model.plane ? [0, 2] : [0, 1, 2]).map((axis) => format(gauge.read(movement[axis]))).join(", ");
  const names = model.plane ? "ux, uz" : "ux, uy, uz";
  return {
    ...layer,
    caption: `Movements ×${formatNumber(magnification)}; the greatest in this drawing is marked.`,
    draw(sketch) {
      layer.draw(sketch);
      const at = sketch.at(step(furthest.position, furthest.movement, reach));
      // Slanted, to stay off a beam and a column alike.
      const [across, down] = heading(sketch.view, furthest.movement);
      const away = unit([across < 0 ? -1 : 1, down > 0 ? 1 : -1]);
      sketch.circle("shape", at, 2.5);
      sketch.label({ text: gauge.text(size), at, away, tone: "shape", priority: 2 });
    },
    read(member, distance) {
      if (!Object.hasOwn(shapes, member.id)) return undefined;
      const shape = shapes[member.id];
      const [place] = placesNear(shape.x, distance / metres, (POINTER_REACH * member.length) / metres);
      const movement = movementAtPlace(shape, place);
      return {
        text: `${names} ${sayAt([place], () => components(movement))} ${gauge.unit} at x = ${position.text(place.x)}`,
        at: step(along(model, member, place.x * metres), movement, reach),
      };
    },
    readNode(id) {
      if (!Object.hasOwn(result.nodes, id)) return undefined;
      const { ux, uy, uz } = result.nodes[id];
      return { text: `${names} = ${components([ux, uy, uz])} ${gauge.unit}` };
    },
  };
}

export function modeLayer(model: Model, shapes: Record<string, MemberShape>): Layer {
  // The whole mode's greatest movement is 1, whatever part of the frame is drawn.
  const { curves } = stationsOf(model, shapes);
  // Members that stay put keep their faint line, so that a local mode stands out.
  const moving = curves.filter((curve) => curve.some(({ movement }) => norm(movement) > 0.005));
  const [there, back] = [1, -1].map((sense) => displaced(moving, sense * drawnMovement(model)));
  return {
    ...curvesLayer(there, "Buckled"),
    extent: extentOf([...there, ...back]),
    caption: "A mode has a shape, but no size and no sign.",
    swing(sketch, sense) {
      for (const curve of sense > 0 ? there : back) trace(sketch, "swing", curve);
    },
  };
}
