import { lookUp } from "@fixity/model";
import type { Model } from "@fixity/model";

const places = new WeakMap<Model["members"], Map<string, number>>();

/** Finds by a member's id among values that are in the model's order. All of a frame's loads share one index. */
export function byMember<Value>({ members }: Model, values: readonly Value[]): (id: string) => Value {
  const index = places.get(members) ?? new Map(Array.from(members.keys(), (id, place) => [id, place]));
  places.set(members, index);
  return (id) => values[lookUp(index, id)];
}
