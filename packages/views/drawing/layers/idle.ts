import type { StaticResult } from "@fixity/engine";
import type { Model } from "@fixity/model";
import { along, nodeAt, withMembers } from "../geometry";
import type { Layer } from "../sketch";
import { shift, unit } from "../vector";

/** The components of a node's support that do not bear, such as "uz open". */
export function openAt({ open = [] }: StaticResult, id: string): string | undefined {
  const components = open.flatMap(({ node, component }) => (node === id ? component : []));
  return components.length ? `${components.join(", ")} open` : undefined;
}

/** More than this many give way to the diagram's values. */
const FEW_SLACK = 12;

/** Names what carries nothing: supports that are open and, if asked, members that are slack. */
export function idleLayer(model: Model, result: StaticResult, withSlack: boolean): Layer {
  const open = [...model.supports.keys()].flatMap((id) => {
    const text = openAt(result, id);
    return text ? { id, text } : [];
  });
  const slack = withMembers(model, withSlack ? result.members : {}).filter(([, own]) => own.slack);
  const [away, priority] = [unit([-1, -0.6]), slack.length > FEW_SLACK ? 0.9 : 4];
  return {
    draw(sketch) {
      // Clear of the support's symbols.
      for (const { id, text } of open)
        sketch.label({ text, at: shift(sketch.at(nodeAt(model, id)), away, 14), away, tone: "reaction", priority: 4 });
      // On the member itself, and off the middle, where a pair crosses.
      for (const [member] of slack) {
        const at = sketch.at(along(model, member, 0.75 * member.length));
        sketch.label({ text: "slack", at, away: [0, 0], tone: "name", priority });
      }
    },
  };
}
