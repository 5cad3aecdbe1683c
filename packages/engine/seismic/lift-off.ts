import { COMPONENTS, supportAxesAt, warnAbout } from "@fixity/model";
import type { Model, Warning } from "@fixity/model";

/** A node's reactions, fx to mz. */
type Reactions = (node: string) => ArrayLike<number>;

/** The modes hold a support that bears both ways, which is true only while the earthquake is less than its weight. */
export function liftOffWarnings(model: Model, gravity: Reactions, peaks: Reactions): Warning[] {
  const opening = [...model.supports].flatMap(([node, restraints]) =>
    restraints.flatMap((restraint, component) => {
      if (restraint.kind !== "contact" || (restraint.acts === "both" && restraint.gap === 0)) return [];
      const [axis, first] = [supportAxesAt(model, node)[component % 3], component < 3 ? 0 : 3];
      const [weight, peak] = [gravity(node), peaks(node)];
      const bearing = axis.reduce((sum, cosine, k) => sum + cosine * weight[first + k], 0);
      // Peaks have no sign, so at a skew support they are added on the safe side.
      const pull = axis.reduce((sum, cosine, k) => sum + Math.abs(cosine) * peak[first + k], 0);
      return pull > Math.abs(bearing) ? `${node} (${COMPONENTS[component]})` : [];
    }),
  );
  return warnAbout(
    opening,
    "lift-off",
    (list) =>
      `With the earthquake, supports open: ${list}. The modes take them as holding, so these results are true only if they are anchored.`,
  );
}
