/** Fields that several analyses have. */
import { asEntry, defined, idsIn, readTyped, valueAt, type Checked, type Codec, type Entry } from "@fixity/editing";
import { DIMENSIONS, isRecord, type Model } from "@fixity/model";
import type { Bench } from "../bench";
import { choice, coded, flag, heading, number, quantity, type Fields, type Option } from "../fields/field";
import { FIRE_KEYS, fireFields, fireStarter } from "./fire-fields";

export interface AnalysisKind {
  title: string;
  about: string;
  starter: (bench: Bench) => Entry;
  fields: (values: Entry, bench: Bench) => Fields;
}

export const ID_LIST: Codec = {
  show: (stored) => [stored ?? []].flat().join("; "),
  read: (typed) => typed.split(";").flatMap((id) => id.trim() || []),
};

export const loadIds = (checked: Checked) => [
  ...new Set([...idsIn(checked, "combinations"), ...idsIn(checked, "loadCases"), ...checked.model.combinations.keys()]),
];

export const loadField = (bench: Bench) => choice("load", "Load", loadIds(bench));

export const ORDER = choice(
  "order",
  "Order",
  [
    [1, "First"],
    [2, "Second: P-Δ and P-δ"],
  ],
  { get: ({ order = 1 }) => order },
);

export function swayFields(values: Entry, { plane, units }: Model, more: Option[] = []): Fields {
  const directions = (plane ? ["x", "-x"] : ["x", "-x", "y", "-y"]).map((way): Option => [
    way,
    `Toward ${way.length > 1 ? "−" : "+"}${way.slice(-1).toUpperCase()}`,
  ]);
  const leans = valueAt(values, ["imperfections", "direction"]) !== undefined;
  return [
    heading("Imperfections"),
    choice("imperfections.direction", "Sway", [...more, ...directions, [undefined, "None"]], {
      hint: leans ? "Lean the frame the way that its horizontal load acts." : "With none, the result can be unsafe.",
      set(all, direction) {
        const own = asEntry(all.imperfections);
        const imperfections = direction ? { ...own, direction } : defined(own, "direction", "sway", "columns");
        return { ...all, imperfections };
      },
    }),
    leans && quantity("imperfections.sway", "Angle", DIMENSIONS.rotation, units, { placeholder: "EN 1993-1-1" }),
    leans && number("imperfections.columns", "Columns in a row", undefined, { placeholder: "1" }),
  ];
}

const BOW: Codec = {
  show: (stored) => (stored === true ? "code" : stored ? String(stored) : ""),
  read: (typed) => /^code$/i.test(typed.trim()) || readTyped(typed),
  unit: "× L",
  suggestions: ["code", "1/1000"],
};

export const methodFields = (values: Entry, model: Model, residual: "eccs" | "none"): Fields => [
  ...swayFields(values, model),
  coded("imperfections.bow", "Bow", BOW, { placeholder: "none" }),
  number("imperfections.mode", "Mode", undefined, { placeholder: "none" }),
  (valueAt(values, ["imperfections", "mode"]) ?? valueAt(values, ["imperfections", "amplitude"])) !== undefined &&
    quantity("imperfections.amplitude", "Amplitude", DIMENSIONS.length, model.units),
  choice(
    "residualStresses",
    "Residual stresses",
    [
      ["eccs", "ECCS pattern"],
      ["none", "None"],
    ],
    {
      get: ({ residualStresses = residual }) => residualStresses,
    },
  ),
  number("refinement", "Refinement", undefined, { placeholder: "1" }),
];

export const HEATED_JOINTS = flag("heatedJoints", "The joints are heated too");

/** Not an id: those hold no line break. */
const IN_FIRE = "\nfire";

export function fireAnalysisStarter(bench: Bench): Entry {
  const [fire] = idsIn(bench, "fires");
  const cases = [...bench.model.loadCases.values()];
  const isCombinable = cases.length > 0 && cases.every(({ category }) => category);
  return {
    load: isCombinable ? { combination: "fire" } : loadIds(bench).at(0),
    ...(fire === undefined ? fireStarter(bench) : { fire }),
    required: 30,
  };
}

export const fireLoadFields = (values: Entry, bench: Bench): Fields => [
  choice("load", "Load", [[IN_FIRE, "Fire, by ψ factors"], ...loadIds(bench)], {
    get: ({ load }) => (isRecord(load) ? IN_FIRE : load),
    set: (all, load) => ({ ...all, load: load === IN_FIRE ? { combination: "fire" } : load }),
  }),
  isRecord(values.load) &&
    choice("load.leading", "Leading", [[undefined, "None: ψ2 on all"], ...idsIn(bench, "loadCases")]),
];

export const scenarioFields = (values: Entry, bench: Bench): Fields => [
  heading("Fire"),
  (values.fire !== undefined || idsIn(bench, "fires").length > 0) &&
    choice("fire", "Scenario", [...idsIn(bench, "fires"), [undefined, "Described here"]], {
      set: (all, fire) => ({
        ...defined(all, "fire", ...FIRE_KEYS),
        ...(fire === undefined ? fireStarter(bench) : { fire }),
      }),
    }),
  ...(values.fire === undefined ? fireFields(values, bench) : []),
];
