import type { StaticResult } from "@fixity/engine";
import type { Model } from "@fixity/model";
import { along, nodeAt, withMembers } from "../geometry";
import type { Layer } from "../sketch";
import { unit } from "../vector";

/** The components of a node's support that do not bear, such as "uz open". */
export function openAt({ open = [] }: StaticResult, id: string): string | undefined {
  const components = open.flatMap(({ node, component }) => (node === id ? component : []));
  return components.length ? `${components.join(", ")} open` : undefined;
}

/** Names what carries nothing: supports that are open and, if asked, members that are slack. */
export function idleLayer(model: Model, result: StaticResult, withSlack: boolean): Layer {
  const supports = [...model.supports.keys()].flatMap((id) => {
    const text = openAt(result, id);
    return text ? { text, point: nodeAt(model, id), tone: "reaction" as const, priority: 2 } : [];
  });
  const members = withMembers(model, withSlack ? result.members : {}).flatMap(([member, { slack }]) =>
    // Off the middle, where a pair crosses.
    slack
      ? { text: "slack", point: along(model, member, 0.3 * member.length), tone: "name" as const, priority: 0.9 }
      : [],
  );
  return {
    draw(sketch) {
      for (const { point, ...label } of [...supports, ...members])
        sketch.label({ ...label, at: sketch.at(point), away: unit([-1, -0.6]) });
    },
  };
}
