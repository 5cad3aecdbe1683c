import { ACTIONS, COMPONENTS, GRADE_NAMES, LOAD_CATEGORIES, SECTION_NAMES } from "@fixity/model";
import { about, degrees, each, either, flag, length, list, margin, named, NOT_NEGATIVE, number } from "./fields";
import { object, POSITIVE, quantity, size, table, tagged, text, tuple, within, word, type Field } from "./fields";

const [MOVES, TURNS] = [COMPONENTS.slice(0, 3), COMPONENTS.slice(3)];

export const sectionName: Field = { kind: "text", name: "sectionName", suggestions: SECTION_NAMES };
export const materialName: Field = { kind: "text", name: "materialName", suggestions: GRADE_NAMES };
export const point = named("point", tuple(length, length, length));

export const material = object(
  {},
  {
    ...each(["E", "G", "fy", "fu"], quantity("stress", POSITIVE)),
    unitWeight: quantity("unitWeight", NOT_NEGATIVE),
    alpha: quantity("expansion", NOT_NEGATIVE),
  },
);

const [flanged, walled] = [each(["h", "b", "tw", "tf"], size), each(["h", "b", "t"], size)];
const radii = each(["r", "r2"], margin);

export const section = either(
  object(
    {},
    {
      A: quantity("area", POSITIVE),
      ...each(["Iy", "Iz", "It"], quantity("inertia", POSITIVE)),
      ...each(["Avy", "Avz"], quantity("area", POSITIVE)),
      ...each(["Wely", "Welz"], quantity("sectionModulus", POSITIVE)),
    },
  ),
  tagged("shape", {
    I: object(flanged, { r: margin }),
    channel: object(flanged, { ...radii, tapered: flag }),
    angle: object(walled, radii),
    RHS: object(walled, radii),
    CHS: object({ d: size, t: size }),
  }),
);

const held = word("rigid", "free");
const [spring, turningSpring] = [quantity("stiffness", NOT_NEGATIVE), quantity("rotationalStiffness", NOT_NEGATIVE)];
const byJoint = object({ joint: text });
const byFixity = object({ fixity: about("From 0, a pin, to 1, rigid", within(0, 1)) });
const acts = word("tension", "compression");
const contact = object({}, { acts, gap: margin, stiffness: quantity("stiffness", POSITIVE) });

const memberEnd = named(
  "memberEnd",
  either(
    { kind: "text", suggestions: ["pinned"] },
    object(
      {},
      {
        ...each(MOVES, named("endMove", either(held, spring, byFixity))),
        ...each(TURNS, named("endTurn", either(held, turningSpring, byJoint, byFixity))),
      },
    ),
  ),
);

export const member = object(
  { from: text, to: text, section: sectionName, material: materialName },
  {
    ...each(["start", "end"], about('"pinned", a joint, or restraints in local axes. Rigid if left out.', memberEnd)),
    roll: degrees,
    acts,
    group: text,
    offsets: about("Rigid arms from the nodes, in the member's axes", object({}, each(["start", "end"], point))),
    bucklingLengths: object({}, each(["y", "z", "LT"], margin)),
  },
);

export const supportWord = word("fixed", "pinned");
export const supportKeys = {
  ...each(MOVES, named("supportMove", either(held, spring, contact))),
  ...each(TURNS, named("supportTurn", either(held, turningSpring, byJoint))),
  skew: about("Turns the axes about X, then Y, then Z", object({}, each(["x", "y", "z"], degrees))),
};
export const support = either(supportWord, object({}, supportKeys));

export const diaphragm = object({}, { level: length, nodes: list(text, 2) });

export const lineLoad = quantity("lineLoad");
const onMember = { member: text, direction: word("x", "y", "z") };

export const load = either(
  object(
    { ...onMember, q: either(lineLoad, tuple(lineLoad, lineLoad)) },
    { from: length, to: length, axes: word("global", "local", "projected") },
  ),
  object(
    { node: text },
    { ...each(ACTIONS.slice(0, 3), quantity("force")), ...each(ACTIONS.slice(3), quantity("moment")) },
  ),
  object(
    { ...onMember, at: length },
    { force: quantity("force"), moment: quantity("moment"), axes: word("global", "local") },
  ),
  object({ member: text }, { temperature: quantity("temperature"), gradient: quantity("gradient") }),
  object({ node: text, imposed: object({}, { ...each(MOVES, length), ...each(TURNS, quantity("rotation")) }) }),
);

export const loadCase = object(
  {},
  { selfWeight: flag, category: word(...Object.keys(LOAD_CATEGORIES)), exclusive: text, loads: list(load) },
);

export const combination = table(number());
