/** What the walls of a frame carry, and what that does to an analysis's verdict. */
import { AnalysisFailure, peakOf } from "@fixity/frame";
import type { FibreTrial, StaticSolution } from "@fixity/frame";
import { DIMENSIONS, dot, formatList, lookUp, warnAbout } from "@fixity/model";
import type { Analysis, Model, WallPanel, Warning } from "@fixity/model";
import type { Context } from "../context";
import type { PanelResult, WithPanels } from "../panel-result";
import type { FinishedResult } from "../result";
import type { Earthquake } from "../seismic/earthquake";
import { linearShear, shearAcross } from "../seismic/storey-shear";
import type { Verdict } from "../verdict";
import { sayFactor } from "../words";
import { panelLaw, ratingOf } from "./panel-laws";

/** In SI. */
export interface Carried {
  shear: number;
  racking: number;
  storeyShear?: number;
  action?: WallPanel["action"];
  load?: string;
}

export function panelResults(
  context: Context,
  carriedBy: (panel: WallPanel) => Carried,
  isAtCollapse = false,
): WithPanels {
  const { model } = context;
  if (model.wallPanels.size === 0) return {};
  const toForce = context.converter(DIMENSIONS.force, 1e-6);
  const entries = [...model.wallPanels.values()].map((panel): [string, PanelResult] => {
    const { shear, racking, storeyShear = 0, action, load } = carriedBy(panel);
    const { method, finding } = ratingOf(model, panel, action);
    const { strength, designStrength } = finding;
    const isIdle = Math.abs(shear) < 1e-9 * strength;
    const own: PanelResult = {
      ...{ wall: panel.wall, method, strength: toForce(strength) },
      stiffness: context.converter(DIMENSIONS.stiffness)(panelLaw(model, panel).stiffness),
      designStrength: designStrength === undefined ? null : toForce(designStrength),
      shear: isIdle ? 0 : toForce(shear),
      diagonalForce: isIdle
        ? 0
        : toForce((Math.abs(shear) * Math.hypot(panel.width, panel.height)) / (2 * panel.width)),
      drift: isIdle ? 0 : racking / panel.height,
      share: Math.abs(storeyShear) > 1e-6 * strength ? (isIdle ? 0 : shear / storeyShear) : null,
      utilisation: isAtCollapse || designStrength === undefined ? null : isIdle ? 0 : Math.abs(shear) / designStrength,
    };
    return [panel.id, load === undefined ? own : { ...own, load }];
  });
  return { wallPanels: Object.fromEntries(entries) };
}

const footOf = ({ nodes }: Model, panel: WallPanel) => lookUp(nodes, panel.nodes[0])[2];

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
    // Across the shaking a storey carries next to nothing, and its walls only resist twisting.
    const isShaken = earthquake.excitations.some(
      ({ direction }) => Math.abs(dot(panel.along, direction === "x" ? [1, 0, 0] : [0, 1, 0])) > 0.3,
    );
    return {
      ...{ shear, action: "earthquake" },
      racking: (shear * (earthquake.behaviourFactor ?? 1)) / panelLaw(context.model, panel).stiffness,
      storeyShear: isShaken
        ? earthquake.force(({ members, x }) => across(members, (own) => linearShear(system, own, x)))
        : 0,
    };
  });
}

export function peakShear(earthquake: Earthquake, { id }: WallPanel): number {
  const { system } = earthquake.vibration.solution;
  return earthquake.force(({ x }) => linearShear(system, lookUp(system.model.wallPanels, id), x));
}

export function panelsAtCollapse(context: Context, { frame, trace }: FibreTrial, limit: number): WithPanels {
  const states = new Map(frame.panels.map(({ panel }, index) => [panel.id, trace.snapshots[limit].panels[index]]));
  return panelResults(context, ({ id }) => lookUp(states, id), true);
}

const IN_FIRE: Analysis["type"][] = ["fire-buckling", "fire-resistance", "fire-check", "fire-protection"];
/** These have no use for a wall's strength, or no frame. */
const NO_CHECK: Analysis["type"][] = ["buckling", "isolated-column", "modal"];
const NO_FRAME: Analysis["type"][] = ["wall", "wall-cycles", "joint", "joint-suggest", "joint-fit"];

function panelWarnings(model: Model, result: FinishedResult & WithPanels): Warning[] {
  const panels = [...model.wallPanels.values()];
  const where = (test: (own: PanelResult, panel: WallPanel) => boolean) =>
    Object.entries(result.wallPanels ?? {}).flatMap(([id, own]) => (test(own, lookUp(model.wallPanels, id)) ? id : []));
  const byMessage = new Map<string, { code: string; walls: Set<string> }>();
  for (const panel of result.wallPanels ? panels : [])
    for (const { code, message } of ratingOf(model, panel, result.type === "spectrum" ? "earthquake" : undefined)
      .finding.warnings)
      byMessage.set(message, { code, walls: (byMessage.get(message)?.walls ?? new Set<string>()).add(panel.wall) });
  const isChecked = result.wallPanels !== undefined && result.type !== "collapse";
  return [
    ...warnAbout(
      where(
        ({ drift }, panel) =>
          result.type !== "collapse" && Math.abs(drift) * panel.height > peakOf(panelLaw(model, panel).backbone)[0],
      ),
      "panel-drift",
      (list) => `The drift of ${list} passes that at which the wall reaches its peak.`,
    ),
    ...warnAbout(
      where(({ designStrength }) => isChecked && designStrength === null),
      "panel-unrated",
      (list) => `The method of ${list} is for comparison only, so it gives no utilisation.`,
    ),
    ...warnAbout(
      isChecked ? panels.map(({ wall }) => wall) : [],
      "panel-boundary",
      () => "A wall's utilisation is of its shear alone. Check its chords and hold-downs with a wall analysis.",
    ),
    ...warnAbout(
      result.wallPanels || NO_CHECK.includes(result.type) ? [] : panels.map(({ id }) => id),
      "panels-not-checked",
      (list) => `${list}: these walls brace the frame here, but their strength is not checked.`,
    ),
    ...Array.from(byMessage, ([message, { code, walls }]) => ({
      code,
      message: `Wall ${formatList([...walls])}: ${message}`,
    })),
  ];
}

function withWalls({ level, text }: Verdict, panels: Record<string, PanelResult>, warnings: Warning[]): Verdict {
  const [worst] = Object.entries(panels)
    .flatMap(([id, { utilisation }]) => (utilisation ? { id, utilisation } : []))
    .sort((a, b) => b.utilisation - a.utilisation);
  const isDoubtful =
    level !== "danger" && warnings.some(({ code }) => ["panel-drift", "panel-unrated", "indicative"].includes(code));
  const own = isDoubtful ? "caution" : level;
  if (!worst) return { level: own, text };
  const used = sayFactor(worst.utilisation);
  return worst.utilisation > 1
    ? { level: "danger", text: `Wall ${worst.id} fails: its utilisation is ${used}. ${text}` }
    : { level: own, text: `${text} The walls' utilisation reaches ${used}, in ${worst.id}.` };
}

/** Every analysis of a frame passes through here, so that none can pass over its walls in silence. */
export function withPanels(
  model: Model,
  type: Analysis["type"],
  solve: () => FinishedResult & WithPanels,
): FinishedResult {
  if (model.wallPanels.size === 0 || NO_FRAME.includes(type)) return solve();
  if (IN_FIRE.includes(type))
    throw new AnalysisFailure(
      "not-applicable",
      `There is no model of a wall in fire, and one that stayed cold would be unsafe. Run this without the wall panels (${formatList([...model.wallPanels.keys()], 3)}).`,
    );
  const result = solve();
  const warnings = panelWarnings(model, result);
  return {
    ...result,
    verdict: withWalls(result.verdict, result.wallPanels ?? {}, warnings),
    warnings: [...result.warnings, ...warnings],
  };
}
