import type { StaticResult } from "@fixity/engine";
import type { Model } from "@fixity/model";
import type { Units } from "@fixity/model";
import { reactionsLayer } from "../drawing/layers/actions";
import { diagramLayer, type Force } from "../drawing/layers/diagram";
import { idleLayer } from "../drawing/layers/idle";
import { captionLayer } from "../drawing/layers/marks";
import { membersLayer, namesLayer } from "../drawing/layers/members";
import { supportsLayer } from "../drawing/layers/restraints";
import { deflectionLayer } from "../drawing/layers/shape";
import { frameLayers, ghostLayers, modelLayers } from "../drawing/pictures";
import type { Layer } from "../drawing/sketch";
import type { ResultGauges } from "../gauges";
import { jointClassLayer, jointUseLayer, stressLayers } from "./colour-layers";
import { forceChoices, gaugeOf } from "./quantities";

export type Show = Force | "deflection" | "reactions" | "loads" | "stress" | "joint-use" | "joint-class";

export interface ShowChoice {
  id: Show;
  text: string;
  hint?: string;
}

export const diagramChoices = (model: Model): ShowChoice[] => [
  { id: "deflection", text: "Deflection" },
  ...forceChoices(model),
  { id: "reactions", text: "Reactions" },
  { id: "loads", text: "Loads" },
];

const JOINT_COLOURS: ShowChoice[] = [
  { id: "joint-use", text: "Joint M/MRd" },
  { id: "joint-class", text: "Joint class" },
];

export const colourChoices = ({ joints }: StaticResult): ShowChoice[] => [
  { id: "stress", text: "Stress over fy" },
  ...(joints.length ? JOINT_COLOURS : []),
];

/** What was asked for; else moments, unless the frame is a truss. */
export function chosenShow(model: Model, result: StaticResult, { moment }: ResultGauges, asked?: string): Show {
  const found = [...diagramChoices(model), ...colourChoices(result)].find(({ id }) => id === asked);
  if (found) return found.id;
  const members = Object.values(result.members);
  return members.some(({ max, min }) => [max.My, min.My, max.Mz, min.Mz].some(moment.read)) ? "My" : "N";
}

function shownLayers(model: Model, result: StaticResult, gauges: ResultGauges, show: Exclude<Show, "loads">): Layer[] {
  switch (show) {
    case "deflection":
      return [deflectionLayer(model, result, gauges.movement, gauges.position)];
    case "reactions":
      return [reactionsLayer(model, result, gauges)];
    case "stress":
      return stressLayers(model, result, gauges);
    case "joint-use":
      return [jointUseLayer(model, result)];
    case "joint-class":
      return [jointClassLayer(model, result)];
    default:
      return [diagramLayer(model, result, show, gaugeOf(show, gauges), gauges.position)];
  }
}

/** The result alone, to be drawn over the frame. */
export const resultLayers: typeof shownLayers = (model, result, gauges, show) => [
  ...shownLayers(model, result, gauges, show),
  idleLayer(model, result, show === "N"),
];

function frameFor(model: Model, show: Show) {
  if (show === "deflection") return ghostLayers(model);
  const bare = [membersLayer(model), supportsLayer(model)];
  if (show === "stress") return [{ ...membersLayer(model), keys: [] }, supportsLayer(model)];
  if (!model.plane) return bare;
  // Coloured joints take the place of the ends' symbols.
  return [...(show.startsWith("joint") ? bare : frameLayers(model)), namesLayer(model, true)];
}

export function staticLayers(model: Model, result: StaticResult, gauges: ResultGauges, units: Units, show: Show) {
  if (show === "loads") return modelLayers({ ...model, units }, result.load, model.plane);
  return [
    ...frameFor(model, show),
    captionLayer(`Under ${result.load}.`),
    ...resultLayers(model, result, gauges, show),
  ];
}
