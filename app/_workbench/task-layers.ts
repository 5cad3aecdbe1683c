import { attempt, asEntry, type Entry } from "@fixity/editing";
import { norm, subtract, type Model, type Vector } from "@fixity/model";
import { nodeAt } from "@/packages/views/drawing/geometry";
import { bandLayer } from "@/packages/views/drawing/layers/marks";
import type { Layer } from "@/packages/views/drawing/sketch";
import type { Bench, Form } from "./bench";

/** Past this many members, trying the edit at each keystroke would make typing lag. */
const MOST_PREVIEWED = 1500;

/** The nodes and members of `after` that are new, or somewhere else. */
function proposalLayer(before: Model, after: Model): Layer {
  const isSame = (a: Vector | undefined, b: Vector) => a !== undefined && norm(subtract(a, b)) < 1e-9;
  const moved = new Set(
    [...after.nodes].filter(([id, point]) => !isSame(before.nodes.get(id), point)).map(([id]) => id),
  );
  const members = [...after.members.values()].filter(({ id, from, to }) => {
    const old = before.members.get(id);
    return moved.has(from) || moved.has(to) || old?.from !== from || old.to !== to;
  });
  return {
    draw(sketch) {
      for (const { from, to } of members)
        sketch.line("guide", [sketch.at(nodeAt(after, from)), sketch.at(nodeAt(after, to))]);
      for (const id of moved) sketch.circle("guide", sketch.at(nodeAt(after, id)), 3);
    },
  };
}

/** What an open form shows on the drawing: the members that it heats, or what it would make. */
export function taskLayers(form: Form, values: Entry, bench: Bench): Layer[] {
  const { document, model } = bench;
  const { heated } = typeof values.fire === "string" ? asEntry(document.fires?.[values.fire]) : values;
  if (Array.isArray(heated)) return [bandLayer(model, "heat", heated, "Heated")];
  if (!form.isPreviewed || model.members.size > MOST_PREVIEWED) return [];
  const outcome = attempt(bench, (before) => form.edit(values, bench)(before));
  return "problem" in outcome ? [] : [proposalLayer(model, outcome.model)];
}
