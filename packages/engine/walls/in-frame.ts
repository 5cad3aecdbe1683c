/** What the walls of a frame carry. */
import { rackingOf, risingPart } from "@fixity/frame";
import type { FibreTrial, StaticSolution } from "@fixity/frame";
import { DIMENSIONS, lookUp } from "@fixity/model";
import type { Model, WallPanel } from "@fixity/model";
import { largestSize } from "@fixity/numerics";
import { forceAt } from "@fixity/walls";
import type { Curve } from "@fixity/walls";
import type { Judged } from "../checks/outcome";
import type { Context } from "../context";
import type { PanelResult, WithPanels } from "../panel-result";
import type { Earthquake } from "../seismic/earthquake";
import { linearShear, shearAcross } from "../seismic/storey-shear";
import { LEVEL } from "../seismic/storeys";
import type { Response } from "../situations/response";
import { panelLaw, ratingOf } from "./panel-laws";

/** In SI. */
interface Carried {
  shear: number;
  racking: number;
  storeyShear?: number;
  action?: WallPanel["action"];
  load?: string;
}

const footOf = ({ nodes }: Model, panel: WallPanel) => lookUp(nodes, panel.nodes[0])[2];

function panelResults(context: Context, carriedBy: (panel: WallPanel) => Carried, isAtCollapse = false): WithPanels {
  const { model } = context;
  if (model.wallPanels.size === 0) return {};
  const toForce = context.converter(DIMENSIONS.force, 1e-6);
  const all = Array.from(model.wallPanels.values(), (panel) => ({
    panel,
    foot: footOf(model, panel),
    ...carriedBy(panel),
  }));
  const entries = all.map(
    ({ panel, foot, shear, racking, storeyShear = 0, action = panel.action, load }): [string, PanelResult] => {
      // Across the load a storey carries next to nothing, and its walls only resist twisting.
      const busiest = largestSize(all.flatMap((other) => (Math.abs(other.foot - foot) < LEVEL ? other.shear : [])));
      const { method, finding } = ratingOf(model, panel, action);
      const { strength, designStrength } = finding;
      const isIdle = Math.abs(shear) < 1e-9 * strength;
      const own: PanelResult = {
        ...{ wall: panel.wall, method, action, strength: toForce(strength) },
        stiffness: context.converter(DIMENSIONS.stiffness)(panelLaw(model, panel).stiffness),
        designStrength: designStrength === undefined ? null : toForce(designStrength),
        shear: isIdle ? 0 : toForce(shear),
        diagonalForce: isIdle
          ? 0
          : toForce((Math.abs(shear) * Math.hypot(panel.width, panel.height)) / (2 * panel.width)),
        drift: isIdle ? 0 : racking / panel.height,
        share:
          Math.abs(storeyShear) > Math.max(1e-6 * strength, 0.1 * busiest) ? (isIdle ? 0 : shear / storeyShear) : null,
        utilisation:
          isAtCollapse || designStrength === undefined ? null : isIdle ? 0 : Math.abs(shear) / designStrength,
      };
      return [panel.id, load === undefined ? own : { ...own, load }];
    },
  );
  return { wallPanels: Object.fromEntries(entries) };
}

export function panelsInStatic(context: Context, { system, trial, members }: StaticSolution): WithPanels {
  const indexOf = new Map(system.springs.flatMap(({ panel, index }) => (panel ? [[panel.id, index] as const] : [])));
  const shearOf = ({ id }: WallPanel) => trial.forces[lookUp(indexOf, id)];
  return panelResults(context, (panel) => ({
    shear: shearOf(panel),
    racking: trial.deformations[lookUp(indexOf, panel.id)],
    storeyShear: shearAcross(system, footOf(system.model, panel), panel.along)(members, shearOf),
  }));
}

/** The earthquake alone, against the design strength for earthquakes. */
export function panelsInEarthquake(context: Context, earthquake: Earthquake): WithPanels {
  const { system } = earthquake.vibration.solution;
  return panelResults(context, (panel) => {
    const across = shearAcross(system, footOf(system.model, panel), panel.along);
    const shear = peakShear(earthquake, panel);
    return {
      ...{ shear, action: "earthquake" },
      racking: (shear * (earthquake.behaviourFactor ?? 1)) / panelLaw(context.model, panel).stiffness,
      storeyShear: earthquake.force(({ members, x }) => across(members, (own) => linearShear(system, own, x))),
    };
  });
}

function peakShear(earthquake: Earthquake, { id }: WallPanel): number {
  const { system } = earthquake.vibration.solution;
  return earthquake.force(({ x }) => linearShear(system, lookUp(system.model.wallPanels, id), x));
}

/** For each wall, the combination that uses the most of it. An earthquake adds with the sign that is worse. */
export function panelsInCombinations(context: Context, responses: Response[], order: 1 | 2): WithPanels {
  const { model } = context;
  return panelResults(context, (panel) => {
    const { stiffness, backbone } = panelLaw(model, panel);
    const curve: Curve = [[0, 0], ...risingPart(backbone)];
    const peaks = new Map<Earthquake, number>();
    const each = responses
      .filter(({ columnsOnly }) => !columnsOnly)
      .map(({ name, displacements, earthquake }) => {
        const racking = rackingOf(model, panel, displacements);
        const sign = racking < 0 ? -1 : 1;
        const shear = order === 2 ? sign * forceAt(curve, Math.abs(racking)) : stiffness * racking;
        if (!earthquake) return { load: name, shear, racking, action: panel.action };
        if (!peaks.has(earthquake.peaks)) peaks.set(earthquake.peaks, peakShear(earthquake.peaks, panel));
        const added = sign * earthquake.factor * lookUp(peaks, earthquake.peaks);
        const real = (added * (earthquake.peaks.behaviourFactor ?? 1)) / stiffness;
        return { load: name, shear: shear + added, racking: racking + real, action: "earthquake" as const };
      });
    const usage = ({ shear, action }: Carried) => {
      const { strength, designStrength = strength } = ratingOf(model, panel, action).finding;
      return Math.abs(shear) / designStrength;
    };
    return each.reduce((worst, own) => (usage(own) > usage(worst) * (1 + 1e-9) ? own : worst));
  });
}

export const judgedPanels = ({ wallPanels = {} }: WithPanels) =>
  Object.entries(wallPanels).map(([id, { utilisation, load = "" }]): [string, Judged] => {
    const outcome = utilisation === null ? "not checked" : utilisation > 1 ? "fails" : "passes";
    return [
      `wall ${id}`,
      { outcome, utilisation, load, governing: utilisation === null ? "no design strength" : "shear" },
    ];
  });

export function panelsAtCollapse(context: Context, { frame, trace }: FibreTrial, limit: number): WithPanels {
  const states = new Map(frame.panels.map(({ panel }, index) => [panel.id, trace.snapshots[limit].panels[index]]));
  return panelResults(context, ({ id }) => lookUp(states, id), true);
}
