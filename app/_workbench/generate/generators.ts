/** The generators' forms, with values that make a sound frame as they stand. */
import {
  blank,
  building,
  checked,
  continuousBeam,
  frame,
  inSI,
  listCodec,
  outcomeOf,
  portal,
  tidy,
  truss,
} from "@fixity/editing";
import type { Entry, ModelDocument } from "@fixity/editing";
import { DIMENSIONS, fromSI, GRADE_NAMES, type Dimension, type Units } from "@fixity/model";
import {
  choice,
  heading,
  number,
  quantity,
  REQUIRED,
  section,
  type Field,
  type Fields,
  type Option,
} from "../fields/field";
import { SPANS } from "../forms/load-forms";

const UNITS: Units = { length: "m", force: "kN" };

export interface Generator {
  title: string;
  initial: Entry;
  fields: (values: Entry) => Fields;
  make: (values: Entry) => ModelDocument;
}

function generator<Given>(
  title: string,
  make: (given: Given) => ModelDocument,
  initial: Given & Entry,
  fields: Generator["fields"],
): Generator {
  return { title, initial, fields, make: (values) => make(values as Given) };
}

/** The model that these values give, or why there is none. */
export function generate({ fields, make }: Generator, values: Entry) {
  const bare = (written: unknown, dimension: Dimension): unknown =>
    Array.isArray(written)
      ? written.map((item) => bare(item, dimension))
      : tidy(fromSI(inSI(written, dimension, UNITS), dimension, UNITS));
  const quantities = fields(values).flatMap((field) =>
    field && field.kind === "text" && field.dimension
      ? [[field.path[0], bare(values[field.path[0]], field.dimension)]]
      : [],
  );
  return outcomeOf(() => checked(make({ ...values, ...Object.fromEntries(quantities) })));
}

const of = (dimension: Dimension) => (key: string, label: string, hint?: string) =>
  quantity(key, label, dimension, UNITS, { ...REQUIRED, hint });
const [length, lineLoad, pressure] = [of(DIMENSIONS.length), of(DIMENSIONS.lineLoad), of(DIMENSIONS.stress)];

const lengths = (key: string, label: string, hint?: string): Field => ({
  ...{ kind: "text", path: [key], label, hint, isRequired: true },
  ...{ dimension: DIMENSIONS.length, codec: listCodec(DIMENSIONS.length, UNITS) },
});
const REPEATS = "Part the values with semicolons. 4 @ 3.5 is four of 3.5.";

const STEEL = choice("material", "Steel", GRADE_NAMES);
const FIXED_OR_PINNED: Option[] = [
  ["fixed", "Fixed"],
  ["pinned", "Pinned"],
];
const LOADS = heading("Loads", "Characteristic values. The steel’s own weight is added.");

const jointFields = ({ joints }: Entry): Fields => [
  heading("Joints"),
  choice("joints", "Beam ends", [
    ["semi-rigid", "Semi-rigid"],
    ["rigid", "Rigid"],
    ["pinned", "Pinned"],
  ]),
  joints === "semi-rigid" && of(DIMENSIONS.rotationalStiffness)("stiffness", "Stiffness"),
  joints === "semi-rigid" && of(DIMENSIONS.moment)("resistance", "Resistance"),
  choice("base", "Bases", FIXED_OR_PINNED),
];

const COMMON = { material: "S355", base: "fixed", joints: "semi-rigid", stiffness: 40000, resistance: 200 } as const;
const BRACE = "SHS 100x100x5";

export const GENERATORS: Generator[] = [
  generator(
    "Frame",
    frame,
    {
      ...COMMON,
      bays: [6, 6],
      storeys: [4, 3.5, 3.5],
      column: "HEB 240",
      beam: "IPE 360",
      bracedBay: 0,
      brace: BRACE,
      dead: 18,
      live: 12,
      wind: 12,
    },
    (values) => [
      heading("Shape"),
      lengths("bays", "Bays"),
      lengths("storeys", "Storeys", REPEATS),
      choice("bracedBay", "Bracing", [
        [0, "None"],
        ...[values.bays].flat().map((_, bay): Option => [bay + 1, `In bay ${bay + 1}`]),
      ]),
      ...[heading("Members"), section("column", "Columns"), section("beam", "Beams")],
      ...[values.bracedBay !== 0 && section("brace", "Braces"), STEEL, ...jointFields(values)],
      ...[LOADS, lineLoad("dead", "Dead"), lineLoad("live", "Live"), of(DIMENSIONS.force)("wind", "Wind per floor")],
    ],
  ),
  generator(
    "Portal",
    portal,
    {
      ...COMMON,
      base: "pinned",
      span: 12,
      height: 5,
      rise: 1.2,
      column: "HEA 280",
      beam: "IPE 360",
      dead: 3,
      live: 4,
      wind: 3,
    },
    (values) => [
      ...[
        heading("Shape"),
        length("span", "Span"),
        length("height", "Eaves"),
        length("rise", "Rise", "0 for a flat roof."),
      ],
      ...[heading("Members"), section("column", "Columns"), section("beam", "Rafters"), STEEL, ...jointFields(values)],
      ...[
        LOADS,
        lineLoad("dead", "Dead"),
        lineLoad("live", "Snow"),
        lineLoad("wind", "Wind", "On the left column only."),
      ],
    ],
  ),
  generator(
    "Building",
    building,
    {
      ...{ ...COMMON, baysX: [6, 6, 6], baysY: [5, 5], storeys: [4, 3.5, 3.5], bracing: "y", brace: BRACE },
      ...{ column: "HEB 260", beam: "IPE 360", crossBeam: "IPE 300", floors: "two-way", dead: 4, live: 2.5, wind: 0.8 },
    },
    (values) => [
      ...[
        heading("Shape"),
        lengths("baysX", "Bays in X"),
        lengths("baysY", "Bays in Y"),
        lengths("storeys", "Storeys", REPEATS),
      ],
      choice("bracing", "Bracing", [
        ["y", "Along Y"],
        ["both", "Along X and Y"],
        ["none", "None"],
      ]),
      ...[
        heading("Members"),
        section("column", "Columns"),
        section("beam", "Beams in X"),
        section("crossBeam", "Beams in Y"),
      ],
      ...[values.bracing !== "none" && section("brace", "Braces"), STEEL, ...jointFields(values)],
      ...[
        LOADS,
        choice("floors", "Floors span", SPANS),
        pressure("dead", "Dead"),
        pressure("live", "Live"),
        pressure("wind", "Wind"),
      ],
    ],
  ),
  generator(
    "Beam",
    continuousBeam,
    { spans: [6, 7, 6], beam: "IPE 360", material: "S355", ends: "pinned", dead: 12, live: 9 },
    () => [
      ...[heading("Shape"), lengths("spans", "Spans", REPEATS), choice("ends", "Outer ends", FIXED_OR_PINNED)],
      ...[heading("Members"), section("beam", "Beam"), STEEL],
      ...[LOADS, lineLoad("dead", "Dead"), lineLoad("live", "Live", "It is also put on alternate and adjacent spans.")],
    ],
  ),
  generator(
    "Truss",
    truss,
    {
      pattern: "pratt",
      span: 24,
      depth: 1.6,
      rise: 0.8,
      panels: 8,
      chord: "SHS 140x140x6.3",
      web: "SHS 80x80x4",
      material: "S355",
      dead: 3,
      live: 4,
    },
    () => [
      ...[
        heading("Shape"),
        choice("pattern", "Pattern", [
          ["pratt", "Pratt"],
          ["howe", "Howe"],
          ["warren", "Warren"],
        ]),
      ],
      ...[
        length("span", "Span"),
        length("depth", "End depth"),
        length("rise", "Rise"),
        number("panels", "Panels", undefined, REQUIRED),
      ],
      ...[heading("Members"), section("chord", "Chords"), section("web", "Web"), STEEL],
      ...[LOADS, lineLoad("dead", "Dead"), lineLoad("live", "Snow")],
    ],
  ),
  generator("Blank", blank, { ...UNITS, plane: true }, () => [
    heading("Draw it yourself", "It comes with load cases G and Q, their combinations, and analyses."),
    choice("plane", "Frame", [
      [true, "Plane"],
      [false, "Space"],
    ]),
    choice("length", "Lengths in", ["m", "cm", "mm", "ft", "in"]),
    choice("force", "Forces in", ["kN", "N", "MN", "kip", "lbf"]),
  ]),
];
