import type { WithPanels } from "@fixity/engine";
import { add, scale, type Model } from "@fixity/model";
import { formatFixed } from "../../numbers";
import { nodeAt } from "../geometry";
import { lineKey, type Layer } from "../sketch";
import { gap } from "../vector";

/** Each wall as a tinted sheet with its two equivalent diagonals. A slice has only those that lie in it. */
export function panelsLayer(model: Model, results: WithPanels["wallPanels"] = {}): Layer {
  const panels = [...model.wallPanels.values()].filter(({ nodes }) => nodes.every((node) => model.nodes.has(node)));
  const utilisationOf = (id: string) => (Object.hasOwn(results, id) ? results[id].utilisation : null);
  const isRated = panels.some(({ id }) => utilisationOf(id) !== null);
  return {
    keys: panels.length ? [lineKey("wall", isRated ? "Wall, with its utilisation" : "Wall")] : [],
    draw(sketch) {
      for (const { id, nodes } of panels) {
        const corners = nodes.map((node) => nodeAt(model, node));
        const [a, b, c, d] = corners.map((corner) => sketch.at(corner));
        const utilisation = utilisationOf(id);
        const fails = utilisation !== null && utilisation > 1;
        sketch.polygon("wall-area", [a, b, c, d]);
        sketch.line(fails ? "alarm" : "wall", [a, c]);
        sketch.line(fails ? "alarm" : "wall", [b, d]);
        if (utilisation === null && (gap(a, b) < 36 || gap(a, d) < 20)) continue;
        sketch.label({
          text: utilisation === null ? id : `${id}: ${formatFixed(utilisation, 2)}`,
          at: sketch.at(scale(add(corners[0], corners[2]), 0.5)),
          away: [0, -1],
          tone: fails ? "alarm" : utilisation === null ? "name" : "value",
          priority: utilisation === null ? 0.6 : 1.5 + utilisation,
        });
      }
    },
  };
}
