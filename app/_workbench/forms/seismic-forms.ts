import { idsIn, valueAt, type Entry } from "@fixity/editing";
import type { Bench } from "../bench";
import { changed, choice, coded, heading, number, REQUIRED, type Fields } from "../fields/field";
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
  choice("mass", "Mass from", loadIds(bench), { hint: "The load’s downward forces act as mass." }),
  number("modes", "Modes", undefined, { placeholder: "for 90 % of the mass" }),
];

function spectrumFields(values: Entry): Fields {
  const kind = kindOf(values);
  const set = (before: Entry, chosen: unknown) => changed(before, ["spectrum"], SPECTRA[String(chosen)]);
  const own: Record<string, Fields> = {
    "EN 1998-1": [
      number("spectrum.ag", "ag / g", undefined, { ...REQUIRED, hint: "With the importance factor." }),
      choice("spectrum.ground", "Ground", ["A", "B", "C", "D", "E"]),
      choice("spectrum.type", "Type", [
        [1, "1"],
        [2, "2"],
      ]),
      number("spectrum.q", "q", undefined, REQUIRED),
    ],
    "RPA 99/2003": [
      choice("spectrum.site", "Site", ["S1", "S2", "S3", "S4"]),
      ...["A", "Q", "R"].map((key) => number(`spectrum.${key}`, key, undefined, REQUIRED)),
    ],
    points: [coded("spectrum.points", "Period; Sa/g", pairsCodec(), { ...REQUIRED, isLong: true })],
  };
  return [
    heading("Spectrum"),
    choice("spectrum.code", "From", ["EN 1998-1", "RPA 99/2003", ["points", "My own points"]], { get: kindOf, set }),
    ...own[String(kind)],
  ];
}

export const SEISMIC_KINDS: Record<string, AnalysisKind> = {
  modal: {
    title: "Modal",
    about: "Periods, mode shapes and effective masses.",
    starter: massed,
    fields: (_, bench) => massFields(bench),
  },
  spectrum: {
    title: "Response spectrum",
    about: "Peak forces and displacements in an earthquake.",
    starter: (bench) => ({ ...massed(bench), direction: "x", spectrum: SPECTRA["EN 1998-1"] }),
    fields: (values, bench) => [
      ...massFields(bench),
      choice("direction", "Direction", bench.model.plane ? ["x", "z"] : ["x", "y", "z"]),
      !bench.model.plane &&
        choice("directions", "Other direction", [
          [undefined, "Left out"],
          ["30%", "With 30 %"],
          ["SRSS", "By SRSS"],
        ]),
      choice("combination", "Modes by", ["CQC", "SRSS"], { get: ({ combination = "CQC" }) => combination }),
      number("damping", "Damping", undefined, { placeholder: "0.05" }),
      ...spectrumFields(values),
    ],
  },
};
