import { defined, idsIn, listCodec, valueAt, type Entry } from "@fixity/editing";
import { DIMENSIONS } from "@fixity/model";
import type { Bench } from "../bench";
import { changed, choice, coded, flag, heading, number, REQUIRED, type Fields, type Option } from "../fields/field";
import { loadIds, type AnalysisKind } from "./analysis-fields";
import { pairsCodec } from "./fire-fields";

const SPECTRA: Record<string, Entry> = {
  "EN 1998-1": { code: "EN 1998-1", ground: "C", type: 1, q: 1.5 },
  "RPA 99/2003": { code: "RPA 99/2003", site: "S3", Q: 1.2, R: 4 },
  points: {},
};
const kindOf = (values: Entry) => valueAt(values, ["spectrum", "code"]) ?? "points";
const massed = (bench: Bench) => ({ mass: idsIn(bench, "loadCases").at(0) });

const massFields = (bench: Bench): Fields => [
  choice("mass", "Mass from", loadIds(bench), {
    hint: "Its downward forces act as mass. Include the imposed load’s share, as in G + 0.3 Q.",
  }),
  number("modes", "Modes", undefined, { placeholder: "90 % of mass" }),
  flag("lumped", "Lump the mass at the nodes", { hint: "Leaves out the modes of single beams." }),
];

function spectrumFields(values: Entry): Fields {
  const kind = kindOf(values);
  const set = (before: Entry, chosen: unknown) =>
    // Each code has its own rules for the static force.
    changed(defined(before, "staticForce"), ["spectrum"], SPECTRA[String(chosen)]);
  const own: Record<string, Fields> = {
    "EN 1998-1": [
      number("spectrum.ag", "ag / g", undefined, { ...REQUIRED, hint: "With the importance factor." }),
      choice("spectrum.ground", "Ground", ["A", "B", "C", "D", "E"]),
      choice("spectrum.type", "Type", [
        [1, "1"],
        [2, "2"],
      ]),
      number("spectrum.q", "q", undefined, { ...REQUIRED, hint: "Above 2, it calls for capacity design." }),
    ],
    "RPA 99/2003": [
      choice("spectrum.site", "Site", ["S1", "S2", "S3", "S4"]),
      number("spectrum.A", "A", undefined, { ...REQUIRED, hint: "The zone’s acceleration over g, such as 0.15." }),
      number("spectrum.Q", "Q", undefined, { ...REQUIRED, hint: "The quality factor, from 1 to 1.35." }),
      number("spectrum.R", "R", undefined, { ...REQUIRED, hint: "The behaviour factor." }),
    ],
    points: [
      coded("spectrum.points", "Period; Sa/g", pairsCodec(), { ...REQUIRED, isLong: true }),
      number("spectrum.q", "q", undefined, { placeholder: "none", hint: "What the points have been divided by." }),
    ],
  };
  return [
    heading("Spectrum"),
    choice("spectrum.code", "From", ["EN 1998-1", "RPA 99/2003", ["points", "My own points"]], { get: kindOf, set }),
    ...own[String(kind)],
  ];
}

function staticForceFields(values: Entry): Fields {
  const isRpa = kindOf(values) === "RPA 99/2003";
  const get = ({ staticForce }: Entry) => staticForce && (valueAt(staticForce, ["use"]) ?? "compare");
  const set = (before: Entry, use: unknown) =>
    use === undefined ? defined(before, "staticForce") : changed(before, ["staticForce", "use"], use);
  const uses: Option[] = [
    [undefined, "Left out"],
    ["compare", "To compare"],
    ...(isRpa ? [["minimum", "80 % at least"] as Option] : []),
    ["instead", "Replaces modes"],
  ];
  const hint = "T = CT·h^¾: 0.085 for a bare steel moment frame, 0.05 with masonry infill.";
  if (kindOf(values) === "points") return [];
  return [
    choice("staticForce.use", "Static force", uses, { get, set }),
    ...(values.staticForce === undefined
      ? []
      : [
          number("staticForce.CT", "CT", undefined, { hint }),
          number("staticForce.period", "Or period", "s", { placeholder: isRpa ? undefined : "main mode’s" }),
        ]),
  ];
}

const FOR_HORIZONTAL = ["directions", "torsion", "amplify", "levels", "driftLimit"];

const buildingFields = (values: Entry, { model }: Bench): Fields => [
  heading("Building"),
  !model.plane &&
    choice("directions", "Other direction", [
      [undefined, "Left out"],
      ["30%", "With 30 %"],
      ["SRSS", "By SRSS"],
    ]),
  !model.plane && flag("torsion", "Accidental torsion of 5 %"),
  ...staticForceFields(values),
  flag("amplify", "Amplify for P-Δ where θ passes 0.1"),
  number("driftLimit", "Drift limit", "× h", { placeholder: kindOf(values) === "points" ? "none" : "0.01" }),
  coded("levels", "Levels", listCodec(DIMENSIONS.length, model.units), {
    placeholder: "from columns",
    hint: "The heights of the base and of each floor.",
  }),
];

export const SEISMIC_KINDS: Record<string, AnalysisKind> = {
  modal: {
    title: "Modal",
    about: "Periods, mode shapes and effective masses.",
    starter: massed,
    fields: (_, bench) => massFields(bench),
  },
  spectrum: {
    title: "Response spectrum",
    about: "Peak forces, storey drifts and P-Δ in an earthquake.",
    starter: (bench) => ({
      ...{ ...massed(bench), direction: "x", spectrum: SPECTRA["EN 1998-1"] },
      ...(!bench.model.plane && { directions: "30%", torsion: true }),
    }),
    fields: (values, bench) => [
      ...massFields(bench),
      choice("direction", "Direction", bench.model.plane ? ["x", "z"] : ["x", "y", "z"], {
        set: (all, direction) => ({ ...(direction === "z" ? defined(all, ...FOR_HORIZONTAL) : all), direction }),
      }),
      choice("gravity", "Added to", [[undefined, "Nothing: E alone"], ...loadIds(bench)], { hint: "For G + Q ± E." }),
      choice("combination", "Modes by", ["CQC", "SRSS"], { get: ({ combination = "CQC" }) => combination }),
      number("damping", "Damping", undefined, { placeholder: "0.05" }),
      ...spectrumFields(values),
      ...(values.direction === "z" ? [] : buildingFields(values, bench)),
    ],
  },
};
