import { defined, type Checked, type Entry } from "@fixity/editing";
import { choice, coded, flag, type Fields, type Option } from "../fields/field";
import { ID_LIST } from "./analysis-fields";
import { entryForm } from "./entry-form";

const RPA = "RPA 99/2003";
const KINDS: Option[] = [
  ["ultimate", "Ultimate"],
  ["characteristic", "Service: characteristic"],
  ["frequent", "Service: frequent"],
  ["quasi-permanent", "Service: quasi-permanent"],
  ["fire", "Fire"],
  ["seismic", "Seismic, EN 1990"],
  [RPA, "Seismic, RPA 99 (2003)"],
];
const PERMANENT: Option[] = [
  ["together", "Favourable all at once"],
  ["apart", "Each favourable by itself"],
];

const spectraOf = ({ model }: Checked) =>
  [...model.analyses].flatMap(([id, own]) => (own.type === "spectrum" ? id : []));

const setFields = (values: Entry, checked: Checked): Fields => [
  choice("kind", "Situation", KINDS, {
    get: ({ code, kind }) => (code === RPA ? RPA : kind),
    set: (all, kind) => ({
      ...defined(all, "code", "formula", "permanent", "earthquakes", "momentFrame"),
      ...(kind === RPA ? { code: RPA, kind: "seismic" } : { kind }),
      ...((kind === RPA || kind === "seismic") && { earthquakes: all.earthquakes ?? spectraOf(checked) }),
    }),
  }),
  ...(values.kind === "ultimate"
    ? [
        choice("formula", "Formula", ["6.10", "6.10a and b"], { get: ({ formula = "6.10" }) => formula }),
        choice("permanent", "Permanent cases", PERMANENT, { get: ({ permanent = "together" }) => permanent }),
      ]
    : []),
  values.kind === "seismic" &&
    coded(
      "earthquakes",
      "Spectra",
      { ...ID_LIST, suggestions: spectraOf(checked) },
      { hint: "Spectrum analyses. Load cases of the category Seismic count too." },
    ),
  values.code === RPA &&
    flag("momentFrame", "A moment frame: 1.2 E in columns", { get: ({ momentFrame = true }) => momentFrame }),
];

export const combinationSetForm = (opened: Checked, id?: string) =>
  entryForm(
    opened,
    {
      ...{ table: "combinationSets", noun: "set of combinations", stem: "Design", starter: { kind: "ultimate" } },
      about:
        "Made from the load cases’ categories, and kept in step with them. Envelopes and checks take the set by its id.",
      fields: setFields,
    },
    id,
  );
