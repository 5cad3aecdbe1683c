/** From a wall's description to its law and its strength in a frame. */
import { AnalysisFailure, attempt } from "@fixity/frame";
import { lookUp, WALL_METHOD_NAMES } from "@fixity/model";
import type { Model, PanelLaw, Wall, WallDesignBasis, WallMethod, WallPanel } from "@fixity/model";
import {
  DEFAULT_BASIS,
  designBackbone,
  designBy,
  designWall,
  preferredOf,
  pushoverBackbone,
  pushoverFinding,
  withBorrowedFactor,
} from "@fixity/walls";
import type { Curve, DesignFinding } from "@fixity/walls";
import { pushoverOf } from "./known-pushovers";

export interface Rating {
  method: WallMethod;
  finding: DesignFinding;
  backbone: Curve;
}

const unheard = () => undefined;

function rate(wall: Wall, asked: WallMethod | undefined, basis: WallDesignBasis): Rating {
  if (asked === "finite-element") {
    const pushover = pushoverOf(wall, unheard);
    return {
      method: asked,
      finding: withBorrowedFactor(pushoverFinding(pushover), basis),
      backbone: pushoverBackbone(pushover),
    };
  }
  const [method, finding] = asked
    ? [asked, designBy(asked, wall, basis)]
    : (preferredOf(designWall(wall, basis)) ?? []);
  if (!method || !finding)
    throw new AnalysisFailure(
      "outside-range",
      'No design method covers it. Give the panel the method "finite-element".',
    );
  if (finding.stiffness !== undefined)
    return { method, finding, backbone: designBackbone(wall, method, finding, finding.stiffness) };

  const { stiffness = NaN, displacement } = pushoverFinding(pushoverOf(wall, unheard));
  const message = `${WALL_METHOD_NAMES[method]} gives no stiffness, so that is the finite-element model's, which is only indicative here.`;
  return {
    method,
    finding: { ...finding, warnings: [...finding.warnings, { code: "pushover-stiffness", message }] },
    backbone: designBackbone(wall, method, { ...finding, displacement }, stiffness),
  };
}

const known = new WeakMap<Wall, Map<string, Rating | AnalysisFailure>>();

/** One wall often stands in many places, and is rated once for all. */
export function ratingOf({ walls }: Model, panel: WallPanel, action = panel.action): Rating {
  const { method, design, edition } = panel;
  const wall = lookUp(walls, panel.wall);
  const [own, key] = [
    known.get(wall) ?? new Map<string, Rating | AnalysisFailure>(),
    [method, action, design, edition].join(),
  ];
  const rating = own.get(key) ?? attempt(() => rate(wall, method, { ...DEFAULT_BASIS, action, design, edition }));
  known.set(wall, own.set(key, rating));
  if (rating instanceof AnalysisFailure)
    throw new AnalysisFailure(
      rating.code,
      `Panel ${panel.id} has no strength for ${action} from wall ${panel.wall}. ${rating.message}`,
    );
  return rating;
}

/** A stiffness that the panel gives scales all of the backbone's displacements. */
export function panelLaw(model: Model, panel: WallPanel): Required<PanelLaw> {
  const [, ...points] = ratingOf(model, panel).backbone;
  const own = points[0][1] / points[0][0];
  const stiffness = panel.stiffness ?? own;
  return { stiffness, backbone: points.map(([at, force]) => [(at * own) / stiffness, force]) };
}
