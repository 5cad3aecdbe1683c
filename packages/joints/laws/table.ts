import type { JointCurve } from "@fixity/model";
import type { Backbone } from "./backbone";
import { bilinear } from "./bilinear";
import { ec3 } from "./ec3";
import { linear } from "./linear";
import { multilinear } from "./multilinear";
import { power } from "./power";

type Curves = { [Curve in JointCurve as Curve["law"]]: Curve };

const LAWS: { [Name in keyof Curves]: (curve: Curves[Name]) => Backbone } = {
  linear,
  bilinear,
  multilinear,
  power,
  ec3,
};

export const backboneOf = <Name extends keyof Curves>(curve: Curves[Name] & { law: Name }): Backbone =>
  LAWS[curve.law](curve);
