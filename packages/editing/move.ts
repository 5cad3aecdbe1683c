import { add, lookUp, type Vector } from "@fixity/model";
import { followDiaphragms } from "./diaphragms";
import { editing, tableOf, type Picked } from "./document";
import { noteRolled } from "./notes";
import { keepOrientations } from "./orientation";
import { nodesOf } from "./selecting";
import { writtenLength } from "./written";

/** Moves nodes, and members by their ends, `by` metres. Whatever is attached stretches. */
export const move = (picked: Picked, by: Vector) =>
  editing((document, model) => {
    const moved = nodesOf(model, picked);
    for (const id of moved) {
      const point = add(lookUp(model.nodes, id), by);
      tableOf(document, "nodes")[id] = document.nodes?.[id].map((written, axis) =>
        by[axis] === 0 ? written : writtenLength(point[axis], model.units, written),
      );
    }
    return {
      notes: [...noteRolled(keepOrientations(document, model, new Set(moved))), ...followDiaphragms(document, model)],
    };
  });
