import { asEntry, defined, idsIn, setValues, valueAt, type Checked, type Entry } from "@fixity/editing";
import { DIMENSIONS, FACTOR_SETS, type FactorSet } from "@fixity/model";
import type { Bench, Form } from "../bench";
import { changed, choice, coded, heading, number, quantity, REQUIRED, type Fields } from "../fields/field";
import { ID_LIST, loadIds, ORDER, swayFields, type AnalysisKind } from "./analysis-fields";
import { requireUnchanged } from "./entry-form";

const setsOf = ({ document }: Checked, ...kinds: string[]) =>
  Object.entries(asEntry(document.combinationSets)).flatMap(([id, own]) =>
    kinds.includes(String(asEntry(own).kind)) ? id : [],
  );
const loadChoices = (bench: Bench) => [...idsIn(bench, "combinationSets"), ...loadIds(bench)];

function combiningStarter(bench: Bench): Entry {
  const likely = [setsOf(bench, "ultimate", "seismic"), idsIn(bench, "combinations"), loadIds(bench).slice(0, 1)];
  return { load: likely.find(({ length }) => length), imperfections: { direction: "auto" } };
}

const combiningFields = (values: Entry, bench: Bench): Fields => [
  coded(
    "load",
    "Loads",
    { ...ID_LIST, suggestions: loadChoices(bench) },
    { ...REQUIRED, hint: "Sets, combinations or cases, with ; between them." },
  ),
  ORDER,
  ...swayFields(values, bench.model, [["auto", "With each load"]]),
];

const USUAL_LIMITS = { deflection: 250, drift: 300 };

const limitFields = (values: Entry, bench: Bench): Fields => [
  heading("Deflection limits"),
  coded(
    "limits.load",
    "Service loads",
    { ...ID_LIST, suggestions: loadChoices(bench) },
    {
      placeholder: "none",
      set: (all, load) =>
        changed(
          all,
          ["limits"],
          [load ?? []].flat().length ? { ...asEntry(all.limits ?? USUAL_LIMITS), load } : undefined,
        ),
    },
  ),
  ...Object.entries({ deflection: "Beams: span /", drift: "Storeys: height /", sway: "Frame: height /" }).map(
    ([key, label]) =>
      values.limits !== undefined && number(["limits", key], label, undefined, { placeholder: "no limit" }),
  ),
];

export const DESIGN_KINDS: Record<string, AnalysisKind> = {
  envelope: {
    title: "Envelope",
    about: "The greatest and least forces of many combinations, and which gives each.",
    starter: combiningStarter,
    fields: combiningFields,
  },
  checks: {
    title: "Member checks",
    about: "Every member by EN 1993-1-1, with buckling lengths from the frame.",
    starter(bench) {
      const load = setsOf(bench, "characteristic");
      return { ...combiningStarter(bench), limits: load.length ? { load, ...USUAL_LIMITS } : undefined };
    },
    fields: (values, bench) => [
      ...combiningFields(values, bench),
      heading("Buckling"),
      choice(
        "bucklingLength",
        "Lengths",
        [
          ["frame", "From the frame"],
          ["system", "System lengths"],
        ],
        { get: ({ bucklingLength = "frame" }) => bucklingLength },
      ),
      ...limitFields(values, bench),
    ],
  },
};

const orNothing = (values: Entry) => (Object.keys(defined(values)).length ? defined(values) : undefined);

export const partialFactorsForm = (opened: Checked): Form => ({
  ...{ title: "Partial factors", submit: "Apply" },
  about: "For members and joints. Only the recommended set is confirmed: check the others against your annex.",
  initial: asEntry(opened.document.partialFactors),
  fields: ({ set = "recommended" }) => [
    choice("set", "Set", Object.keys(FACTOR_SETS), { get: () => set }),
    ...Object.entries(FACTOR_SETS[set as FactorSet]).map(([key, value]) =>
      number(key, key.replace("gamma", "γ"), undefined, { placeholder: String(value) }),
    ),
  ],
  edit: (values) => (before) => {
    requireUnchanged(opened, before, ["partialFactors"]);
    return setValues([[["partialFactors"], orNothing(values)]])(before);
  },
});

export const bucklingLengthsForm = ({ document, picked }: Bench): Form => ({
  ...{ title: "Buckling lengths", submit: "Apply", needs: "members" },
  about: "For the checks of the selected members. 0 is held all along, as by a slab.",
  initial: asEntry(valueAt(document, ["members", picked.members[0], "bucklingLengths"])),
  fields: (_, { model }) =>
    Object.entries({ y: "About y", z: "About z", LT: "Between lateral restraints" }).map(([key, label]) =>
      quantity(key, label, DIMENSIONS.length, model.units, { placeholder: "from the frame" }),
    ),
  edit: (values, { picked: now }) =>
    setValues(now.members.map((id) => [["members", id, "bucklingLengths"], orNothing(values)])),
});
