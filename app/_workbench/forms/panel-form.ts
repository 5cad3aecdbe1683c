import { EditRefused, nodesOf } from "@fixity/editing";
import { DIMENSIONS, formatList, panelBay, WALL_METHOD_NAMES, WALL_METHODS } from "@fixity/model";
import type { Bench, Form } from "../bench";
import { button, choice, quantity, type Option } from "../fields/field";
import { entryForm } from "./entry-form";

export function panelForm(opened: Bench, id?: string): Form {
  const walls = [...opened.model.walls];
  const nodes = nodesOf(opened.model, opened.picked);
  const bay = panelBay(nodes, opened.model.nodes);
  const [wall] = walls.find(([, { width }]) => bay && Math.abs(width / bay.width - 1) < 0.02) ?? walls.at(0) ?? [];
  const form = entryForm(
    opened,
    {
      ...{ table: "wallPanels", noun: "wall panel", stem: "P", starter: { wall, nodes: bay?.nodes ?? [] } },
      about:
        "A shear wall that braces the bay between four nodes, as two equivalent diagonals. The frame’s posts are its chords.",
      finish(entry) {
        if (entry.wall === undefined) throw new EditRefused("Describe a wall in the Walls tab first.");
        if (!Array.isArray(entry.nodes) || entry.nodes.length !== 4)
          throw new EditRefused("Select the bay’s four nodes, or its two posts, and take them.");
        return entry;
      },
      fields: (values, { model, picked }) => [
        choice("wall", "Wall", [...model.walls.keys()], {
          hint: walls.length ? undefined : "There is none yet: see the Walls tab.",
        }),
        button("nodes", "Take the selected nodes", {
          set: (given) => ({ ...given, nodes: nodesOf(model, picked) }),
          hint:
            Array.isArray(values.nodes) && values.nodes.length
              ? `It stands between ${formatList(values.nodes.map(String))}.`
              : "Select the bay’s four nodes, or its two posts.",
        }),
        choice("method", "Method", [
          [undefined, "The first that applies"],
          ...WALL_METHODS.map((method): Option => [method, WALL_METHOD_NAMES[method]]),
        ]),
        choice(
          "action",
          "Designed for",
          [
            ["wind", "Wind"],
            ["earthquake", "Earthquake"],
          ],
          { get: ({ action = "wind" }) => action, hint: "A spectrum always takes the strength for earthquakes." },
        ),
        choice("design", "Factors", ["LRFD", "ASD"], { get: ({ design = "LRFD" }) => design }),
        choice("edition", "Tables", ["S240", "S213"], { get: ({ edition = "S240" }) => edition }),
        quantity("stiffness", "Stiffness", DIMENSIONS.stiffness, model.units, { placeholder: "the method’s" }),
      ],
    },
    id,
  );
  return { ...form, isPreviewed: true };
}
