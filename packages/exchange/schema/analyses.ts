import { FITTED_LAWS, ILLUSTRATIVE_PRICES, JOINT_KINDS, PIVOT_ENVELOPES } from "@fixity/model";
import { count, degrees, each, either, flag, ids, length, list, NOT_NEGATIVE, number, object, pasted } from "./fields";
import { POSITIVE, quantity, size, table, tagged, text, tuple, upTo, within, word, type Keys } from "./fields";
import { fireKeys, insulation, minutes } from "./fires";
import { curvePoints, rolled } from "./joints";
import { study } from "./study";
import { testRecord, wallBasis } from "./walls";

const [load, order, temperature] = [text, word(1, 2), quantity("temperature")];
const SWAYS = ["x", "-x", "y", "-y"];
const sway = quantity("rotation", POSITIVE);
const leaning = (...more: string[]) => object({ direction: word(...more, ...SWAYS) }, { sway, columns: count });

const pastYield = {
  residualStresses: word("eccs", "none"),
  imperfections: object(
    {},
    { direction: word(...SWAYS), sway, bow: either(flag, upTo(0.02)), mode: count, amplitude: length },
  ),
  refinement: count,
};
const inFire = (required: Keys, optional: Keys) =>
  object(
    { load: either(text, object({ combination: word("fire") }, { leading: text })), ...required },
    { fire: text, heated: ids, ...fireKeys, ...optional },
  );

const loads = either(text, ids);
const combining = { order, imperfections: leaning("auto") };

const spectrum = either(
  object({ points: list(tuple(number(NOT_NEGATIVE, "s"), number(NOT_NEGATIVE, "g")), 2) }, { q: within(1, 8) }),
  tagged("code", {
    "EN 1998-1": object({ ag: upTo(1.5, "g"), ground: word(..."ABCDE"), type: word(1, 2), q: within(1, 8) }),
    "RPA 99/2003": object({
      A: upTo(1.5, "g"),
      site: word("S1", "S2", "S3", "S4"),
      Q: within(1, 1.35),
      R: within(1, 6),
    }),
  }),
);
const modes = { modes: count, lumped: flag };

export const analysis = tagged("type", {
  static: object({ load }, { order, after: list(text), imperfections: leaning() }),
  buckling: object({ load }, { modes: count }),
  "isolated-column": object({ member: text }, { load, axis: word("y", "z") }),
  "fire-buckling": object(
    { load, heated: ids, temperatures: list(temperature, 1) },
    { thermalForces: flag, heatedJoints: flag },
  ),
  joint: object({ joint: text }, { member: text, beam: rolled, span: size, q: quantity("lineLoad", POSITIVE) }),
  "joint-suggest": object(
    {
      joint: text,
      stiffness: quantity("rotationalStiffness", NOT_NEGATIVE),
      resistance: quantity("moment", NOT_NEGATIVE),
    },
    { member: text },
  ),
  "joint-fit": object({ law: word(...FITTED_LAWS), points: either(pasted, curvePoints) }),
  "joint-comparison": object({ load }, { order, imperfections: leaning(), joints: ids, earthquake: text }),
  collapse: object({ load }, pastYield),
  "fire-resistance": inFire({}, { required: minutes, ...pastYield, heatedJoints: flag }),
  "fire-check": inFire({}, { required: minutes, temperature, bucklingLength: word("rule", "sub-frame", "frame") }),
  "fire-protection": inFire({ required: minutes, material: insulation }, { ...pastYield, heatedJoints: flag }),
  modal: object({ mass: load }, modes),
  spectrum: object(
    { mass: load, direction: word("x", "y", "z"), spectrum },
    {
      ...{ ...modes, damping: upTo(0.3), combination: word("CQC", "SRSS"), directions: word("30%", "SRSS") },
      staticForce: object({}, { use: word("compare", "minimum", "instead"), period: upTo(20, "s"), CT: upTo(0.2) }),
      ...{ torsion: flag, amplify: flag, gravity: load, levels: list(length, 2), driftLimit: upTo(0.1) },
    },
  ),
  envelope: object({ load: loads }, combining),
  checks: object(
    { load: loads },
    {
      ...{ ...combining, bucklingLength: word("frame", "system") },
      limits: object({ load: loads }, each(["deflection", "drift", "sway"], number({ minimum: 10 }))),
    },
  ),
  sizing: object(
    {},
    {
      ...{ checks: text, sections: table(ids), keep: list(text), keepJoints: list(text) },
      ...{ compare: list(word(...JOINT_KINDS)), currency: text, fire: text, mass: load, trials: count },
      prices: object({}, each(Object.keys(ILLUSTRATIVE_PRICES), number(NOT_NEGATIVE))),
    },
  ),
  study,
  wall: object(
    { wall: text },
    {
      ...{ ...wallBasis, refinement: count, screwCode: word("AISI", "EN"), shear: quantity("force", POSITIVE) },
      chordLoads: object({}, each(["gravity", "dead", "above"], quantity("force", NOT_NEGATIVE))),
      ...{ expectedRatio: within(1, 5), chenFactor: upTo(1), strips: object({}, { screws: count, angle: degrees }) },
    },
  ),
  "wall-cycles": object(
    {},
    {
      ...{ wall: text, record: testRecord, height: size, driftLimit: flag, envelope: word(...PIVOT_ENVELOPES) },
      ratios: object({ elastic: within(2.5, 50), failure: within(1, 5) }),
      ...{ alpha: within(1, 1000), beta: within(0.01, 1), lastAmplitude: within(0.05, 10) },
    },
  ),
});
