import { COMBINATION_KINDS, FACTOR_SETS, RECOMMENDED_FACTORS } from "@fixity/model";
import { FORCE_CHOICES, LENGTH_CHOICES } from "../choices";
import { analysis } from "./analyses";
import { about, each, flag, list, number, object, table, text, word } from "./fields";
import { fire } from "./fires";
import { combination, diaphragm, loadCase, material, member, point, section, support } from "./frame";
import { joint } from "./joints";
import { wall, wallPanel } from "./walls";

const combinationSet = object(
  { kind: word(...COMBINATION_KINDS) },
  {
    ...{ code: word("EN 1990", "RPA 99/2003"), formula: word("6.10", "6.10a and b") },
    ...{ permanent: word("together", "apart"), earthquakes: list(text), momentFrame: flag },
  },
);

/** What one entry of each table is, in the order of a model file. */
export const ENTRIES = {
  materials: about("The model's own. Grades such as S355 need no entry.", material),
  sections: about("The model's own, by properties or by shape. Those of the catalogue need no entry.", section),
  joints: about("A moment-rotation law, or a joint given by its plates, bolts and welds", joint),
  nodes: about("[x, y, z], with Z up", point),
  members: member,
  supports: about("By node. A component that is left out is free.", support),
  diaphragms: about("A floor that is rigid in its plane", diaphragm),
  walls: about("A cold-formed steel shear wall", wall),
  wallPanels: about("A wall that stands between four nodes", wallPanel),
  loadCases: loadCase,
  combinations: about("The factor on each load case", combination),
  combinationSets: about("Combinations generated from the load cases' categories", combinationSet),
  fires: fire,
  analyses: analysis,
};

const units = about(
  "Every bare number, in the model and in the result, is in these two",
  object({ length: word(...LENGTH_CHOICES), force: word(...FORCE_CHOICES) }),
);

export const HEAD = {
  ...{ $schema: text, format: word(1), name: text, description: text, units },
  plane: about("Keeps the frame in the XZ plane", flag),
  shearDeformation: about("Adds shear strain; otherwise members are Euler-Bernoulli beams", flag),
  partialFactors: object(
    {},
    { set: word(...Object.keys(FACTOR_SETS)), ...each(Object.keys(RECOMMENDED_FACTORS), number({ minimum: 1 })) },
  ),
};

export const DOCUMENT = object(
  { units },
  { ...HEAD, ...Object.fromEntries(Object.entries(ENTRIES).map(([key, entry]) => [key, table(entry)])) },
);
