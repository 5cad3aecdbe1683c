import type { Model } from "@fixity/model";
import { diaphragmsLayer } from "./layers/diaphragms";
import { loadsLayer } from "./layers/loads";
import { membersLayer, namesLayer } from "./layers/members";
import { endsLayer, supportsLayer } from "./layers/restraints";
import { lineKey, type Layer } from "./sketch";

/** The frame as it stands: members, supports and joints. */
export const frameLayers = (model: Model): Layer[] => [membersLayer(model), supportsLayer(model), endsLayer(model)];

/** The unloaded frame behind a displaced shape. */
export const ghostLayers = (model: Model): Layer[] => [
  { ...membersLayer(model, true), keys: [lineKey("ghost", "Unloaded")] },
  supportsLayer(model),
];

export function modelLayers(model: Model, load: string | null, withNames: boolean): Layer[] {
  return [
    ...frameLayers(model),
    diaphragmsLayer(model),
    ...(load === null ? [] : [loadsLayer(model, load)]),
    ...(withNames ? [namesLayer(model)] : []),
  ];
}
