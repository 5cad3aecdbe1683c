/** The numbers that a study can read from each kind of analysis by name. */
import type { Path } from "./fault";
import { DIMENSIONS } from "./units";
import type { Dimension } from "./units";

export interface Reading {
  label: string;
  /** What it is a measure of. Results that share this share a chart. */
  quantity: string;
  unit?: Dimension | string;
  /** With `of`, this leads to the table of members or nodes, and `inside` goes on within an entry of that. */
  path: Path;
  of?: "member" | "node";
  inside?: Path;
  /** Which entry counts when none is named. Without this, one must be. */
  worst?: "greatest" | "least" | "size";
  /** Why the number can be missing. */
  absent?: string;
  isSpatial?: boolean;
}

type Readings = Record<string, Reading>;
type Measure = Pick<Reading, "quantity" | "unit">;

const FORCE = { quantity: "Force", unit: DIMENSIONS.force };
const MOMENT = { quantity: "Moment", unit: DIMENSIONS.moment };
const MOVEMENT = { quantity: "Displacement", unit: DIMENSIONS.length };
const ROTATION = { quantity: "Rotation", unit: DIMENSIONS.rotation };
const STIFFNESS = { quantity: "Stiffness", unit: DIMENSIONS.rotationalStiffness };
const TEMPERATURE = { quantity: "Temperature", unit: DIMENSIONS.temperature };
const FACTOR = { quantity: "Load factor" };
const LENGTH_FACTOR = { quantity: "K" };
const UTILISATION = { quantity: "Utilisation" };
const TIME = { quantity: "Time", unit: "min" };
const PERIOD = { quantity: "Period", unit: "s" };
const OUT_OF_PLANE = ["uy", "rx", "rz", "fy", "mx", "mz", "T"];

const whole = (label: string, measure: Measure, path: Path, absent?: string): Reading => ({
  ...{ label, path, absent },
  ...measure,
});

const ofMember = (label: string, measure: Measure, inside: Path, more?: Partial<Reading>): Reading => ({
  ...{ label, path: ["members"], of: "member", inside },
  ...measure,
  ...more,
});

const ofNodes = (table: string, names: string[], measure: Measure, noun: string, absent?: string): Readings =>
  Object.fromEntries(
    names.map((name): [string, Reading] => [
      name,
      {
        ...{ label: `${noun} ${name}`, path: [table], of: "node", inside: [name], worst: "size", absent },
        ...{ ...measure, isSpatial: OUT_OF_PLANE.includes(name) },
      },
    ]),
  );

const sectionForces = (name: string, measure: Measure): Readings => {
  const isSpatial = OUT_OF_PLANE.includes(name);
  return {
    [`max.${name}`]: ofMember(`Greatest ${name}`, measure, ["max", name], { worst: "greatest", isSpatial }),
    [`min.${name}`]: ofMember(`Least ${name}`, measure, ["min", name], { worst: "least", isSpatial }),
    [`start.${name}`]: ofMember(`${name} at the start`, measure, ["start", name], { isSpatial }),
    [`end.${name}`]: ofMember(`${name} at the end`, measure, ["end", name], { isSpatial }),
  };
};

const UNSUPPORTED = "the node has no support";
const FRAME_RESPONSE: Readings = {
  ...sectionForces("My", MOMENT),
  deflection: ofMember("Deflection", MOVEMENT, ["deflection"], { worst: "greatest" }),
  ...ofNodes("nodes", ["ux", "uy", "uz"], MOVEMENT, "Displacement"),
  ...ofNodes("nodes", ["rx", "ry", "rz"], ROTATION, "Rotation"),
  ...ofNodes("reactions", ["fx", "fy", "fz"], FORCE, "Reaction", UNSUPPORTED),
  ...ofNodes("reactions", ["mx", "my", "mz"], MOMENT, "Reaction", UNSUPPORTED),
  ...sectionForces("N", FORCE),
  ...sectionForces("Vz", FORCE),
  ...sectionForces("Mz", MOMENT),
  ...sectionForces("Vy", FORCE),
  ...sectionForces("T", MOMENT),
};

/** An envelope holds, for each peak, all the values that come with it. */
const PEAKS: Readings = Object.fromEntries(
  Object.entries(FRAME_RESPONSE).flatMap(([read, reading]) => {
    const [side, name] = read.split(".");
    return side === "max" || side === "min" ? [[read, { ...reading, inside: [side, name, name] }]] : [];
  }),
);

const bucklingLengths = (path: Path, absent: string): Readings => ({
  K: ofMember("K", LENGTH_FACTOR, ["K"], { path, absent }),
  Kz: ofMember("Kz", LENGTH_FACTOR, ["Kz"], { path, absent, isSpatial: true }),
  Ncr: ofMember("Ncr", FORCE, ["Ncr"], { path, absent }),
});

const PERIODS: Readings = Object.fromEntries(
  [1, 2, 3].map((mode) => [
    `period${mode}`,
    whole(`Period ${mode}`, PERIOD, ["periods", mode - 1], "the analysis finds fewer modes"),
  ]),
);

const UTILISATIONS: Readings = {
  utilisation: whole("Greatest utilisation of a member", UTILISATION, ["utilisation"], "nothing could be checked"),
  "member.utilisation": ofMember("Utilisation", UTILISATION, ["utilisation"], { absent: "the member is not checked" }),
};

const OUTLASTS = "the frame does not fail in this fire";
const NO_CURVE = "the method does not give it";
const PINNED = "that end is pinned";

export const READINGS: Partial<Record<string, Readings>> = {
  static: FRAME_RESPONSE,
  envelope: PEAKS,
  buckling: {
    factor: whole("αcr", FACTOR, ["factors", 0]),
    ...bucklingLengths(["members"], "the member is not in compression"),
  },
  "isolated-column": {
    K: whole("K, isolated column", LENGTH_FACTOR, ["K"]),
    "frame.K": whole("K, whole frame", LENGTH_FACTOR, ["frame", "K"], "the whole frame gives the column no K"),
    Ncr: whole("Ncr", FORCE, ["Ncr"]),
    Rstart: whole("R at the start", { quantity: "R" }, ["Rstart"], PINNED),
    Rend: whole("R at the end", { quantity: "R" }, ["Rend"], PINNED),
  },
  "fire-buckling": {
    factor: whole("αcr in fire", FACTOR, ["steps", 0, "factor"]),
    ...bucklingLengths(["steps", 0, "members"], "the member is not in compression, or heat alone buckles the frame"),
    subFrameK: ofMember("K of the sub-frame", LENGTH_FACTOR, ["subFrameK"], {
      path: ["steps", 0, "columns"],
      absent: "only a heated column of a braced frame has a sub-frame",
    }),
  },
  collapse: { limitFactor: whole("Limit factor", FACTOR, ["limitFactor"]) },
  "fire-resistance": {
    resistanceTime: whole("Fire resistance", TIME, ["resistanceTime"], "the fire has no curve"),
    failureTime: whole("Failure time of the frame", TIME, ["failureTime"], `${OUTLASTS}, or the fire has no curve`),
    failureTemperature: whole("Failure temperature", TEMPERATURE, ["failureTemperature"], OUTLASTS),
  },
  "fire-check": {
    ...UTILISATIONS,
    criticalTemperature: ofMember("Critical temperature", TEMPERATURE, ["criticalTemperature"], {
      absent: "the member is not heated, or has none",
    }),
  },
  modal: PERIODS,
  spectrum: { baseShear: whole("Base shear", FORCE, ["baseShear"]), ...PERIODS, ...FRAME_RESPONSE },
  checks: UTILISATIONS,
  wall: {
    strength: whole("Strength", FORCE, ["strength"]),
    designStrength: whole("Design strength", FORCE, ["designStrength"], "the method is for comparison only"),
    stiffness: whole(
      "Stiffness",
      { quantity: "Racking stiffness", unit: DIMENSIONS.stiffness },
      ["stiffness"],
      NO_CURVE,
    ),
    displacement: whole("Displacement at the strength", MOVEMENT, ["displacement"], NO_CURVE),
    utilisation: whole("Greatest utilisation", UTILISATION, ["utilisation"], "the analysis has no racking force"),
  },
  joint: {
    stiffness: whole("Initial stiffness", STIFFNESS, ["stiffness"]),
    resistance: whole("Moment resistance", MOMENT, ["resistance"], "the joint's law has no resistance"),
    "shear.resistance": whole(
      "Shear resistance",
      FORCE,
      ["shear", "resistance"],
      "it is not worked out for this joint",
    ),
    supportMoment: whole("Support moment", MOMENT, ["beamLine", "supportMoment"], "the analysis has no beam line"),
    spanMoment: whole("Span moment", MOMENT, ["beamLine", "spanMoment"], "the analysis has no beam line"),
  },
};

export function readingOf(type: string, read: string): Reading | undefined {
  const readings = Object.hasOwn(READINGS, type) ? READINGS[type] : undefined;
  return readings && Object.hasOwn(readings, read) ? readings[read] : undefined;
}
