import type { JointCurve } from "@fixity/model";
import type { Backbone } from "./backbone";
import { bilinear } from "./bilinear";
import { ec3 } from "./ec3";
import { fryeMorris } from "./frye-morris";
import { kishiChen } from "./kishi-chen";
import { linear } from "./linear";
import { luiChen } from "./lui-chen";
import { multilinear } from "./multilinear";
import { power } from "./power";
import { rambergOsgood } from "./ramberg-osgood";
import { richardAbbott } from "./richard-abbott";
import { wuChen } from "./wu-chen";
import { yeeMelchers } from "./yee-melchers";

type Curves = { [Curve in JointCurve as Curve["law"]]: Curve };

function scaled({ curve, by, strength = 1 }: Curves["scaled"]): Backbone {
  const { initialStiffness, resistance, range, at } = backboneOf(curve);
  return {
    initialStiffness: by * initialStiffness,
    resistance: resistance && strength * resistance,
    range: range && (range * strength) / by,
    at(rotation) {
      const { moment, tangent } = at((by * rotation) / strength);
      return { moment: strength * moment, tangent: by * tangent };
    },
  };
}

const LAWS: { [Name in keyof Curves]: (curve: Curves[Name]) => Backbone } = {
  linear,
  bilinear,
  multilinear,
  power,
  ec3,
  "frye-morris": fryeMorris,
  "kishi-chen": kishiChen,
  "yee-melchers": yeeMelchers,
  "wu-chen": wuChen,
  "lui-chen": luiChen,
  "richard-abbott": richardAbbott,
  "ramberg-osgood": rambergOsgood,
  scaled,
};

// One curve may serve thousands of member ends.
const built = new WeakMap<object, Backbone>();

export function backboneOf<Name extends keyof Curves>(curve: Curves[Name] & { law: Name }): Backbone {
  const backbone = built.get(curve) ?? LAWS[curve.law](curve);
  built.set(curve, backbone);
  return backbone;
}
