/** What the walls of a frame do to an analysis's warnings and verdict. */
import { AnalysisFailure, peakOf } from "@fixity/frame";
import { formatList, lookUp, warnAbout } from "@fixity/model";
import type { Analysis, Model, WallPanel, Warning } from "@fixity/model";
import type { PanelResult, WithPanels } from "../panel-result";
import type { FinishedResult } from "../result";
import type { Verdict } from "../verdict";
import { sayFactor } from "../words";
import { panelLaw, ratingOf } from "./panel-laws";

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
    for (const { code, message } of ratingOf(model, panel, result.wallPanels?.[panel.id].action).finding.warnings)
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
  // The checks rank the walls among the members, in their own verdict.
  return {
    ...result,
    verdict: withWalls(result.verdict, (type !== "checks" && result.wallPanels) || {}, warnings),
    warnings: [...result.warnings, ...warnings],
  };
}
