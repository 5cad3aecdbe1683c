import type { MemberShape, StaticResult } from "@fixity/engine";
import { DIMENSIONS, formatNumber, norm, toSI, type Model, type Vector } from "@fixity/model";
import type { Gauge } from "../../_lib/gauges";
import { roundDown } from "../../_lib/numbers";
import { along, typicalLength, withMembers } from "../geometry";
import { lineKey, type Layer } from "../sketch";
import { step, unit } from "../vector";
import { heading } from "../view";

interface Station {
  position: Vector;
  movement: Vector;
}

function stationsOf(model: Model, shapes: Record<string, MemberShape>) {
  const metres = toSI(1, DIMENSIONS.length, model.units);
  const curves = withMembers(model, shapes).map(([member, { x, ux, uy, uz }]) =>
    x.map((at, i): Station => ({ position: along(model, member, at * metres), movement: [ux[i], uy[i], uz[i]] })),
  );
  const still: Station = { position: [0, 0, 0], movement: [0, 0, 0] };
  const furthest = curves.flat().reduce((a, b) => (norm(b.movement) > norm(a.movement) ? b : a), still);
  return { curves, furthest, metres };
}

/** `reach` turns a movement into metres on the drawing. */
function curvesLayer(curves: Station[][], reach: number, name: string): Layer {
  const moved = curves.map((curve) => curve.map(({ position, movement }) => step(position, movement, reach)));
  return {
    keys: [lineKey("shape", name), lineKey("ghost", "Unloaded")],
    extent: moved.flatMap((curve) => [curve[0], curve[curve.length >> 1], curve[curve.length - 1]]),
    draw(sketch) {
      for (const curve of moved) {
        if (!sketch.sees(sketch.at(curve[0]), sketch.at(curve[curve.length - 1]))) continue;
        sketch.line(
          "shape",
          curve.map((point) => sketch.at(point)),
        );
      }
    },
  };
}

/** How far the greatest movement is drawn: more in a tall frame, whose sway adds up over its storeys. */
const drawnMovement = (model: Model) => typicalLength(model) * (model.members.size > 60 ? 0.5 : 0.18);

export function deflectionLayer(model: Model, result: StaticResult, gauge: Gauge): Layer {
  const shapes = Object.fromEntries(Object.entries(result.members).map(([id, { stations }]) => [id, stations]));
  const { curves, furthest, metres } = stationsOf(model, shapes);
  const size = norm(furthest.movement);
  if (gauge.read(size) === 0) return { caption: "Nothing that is drawn moves.", draw() {} };
  const magnification = roundDown(drawnMovement(model) / (size * metres));
  const layer = curvesLayer(curves, magnification * metres, "Deflected");
  return {
    ...layer,
    caption: `Movements ×${formatNumber(magnification)}; the greatest in this drawing is marked.`,
    draw(sketch) {
      layer.draw(sketch);
      const at = sketch.at(step(furthest.position, furthest.movement, magnification * metres));
      // Slanted, to stay off a beam and a column alike.
      const [across, down] = heading(sketch.view, furthest.movement);
      const away = unit([across < 0 ? -1 : 1, down > 0 ? 1 : -1]);
      sketch.circle("shape", at, 2.5);
      sketch.label({ text: gauge.text(size), at, away, tone: "shape", priority: 2 });
    },
  };
}

export function modeLayer(model: Model, shapes: Record<string, MemberShape>): Layer {
  // The whole mode's greatest movement is 1, whatever part of the frame is drawn.
  const { curves } = stationsOf(model, shapes);
  // Members that stay put keep their faint line, so that a local mode stands out.
  const moving = curves.filter((curve) => curve.some(({ movement }) => norm(movement) > 0.005));
  return {
    ...curvesLayer(moving, drawnMovement(model), "Buckled"),
    caption: "A mode has a shape, but no size and no sign.",
  };
}
