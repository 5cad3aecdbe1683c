import type { FireResistanceResult } from "@fixity/engine";
import type { FibreMethod } from "@fixity/model";
import type { FactList } from "../facts";
import { methodFacts, sayCombination } from "../path/method-facts";
import { originName } from "../path/path-tables";
import { CURVE_NAMES, sayLimit } from "./fire-words";

export function failureFacts(result: FireResistanceResult): FactList {
  const { origin, failureTemperature } = result;
  return {
    title: result.inPlaneOnly ? "Whole frame, in plane only" : "Whole frame",
    facts: [
      [
        "Fails at",
        failureTemperature === null ? "outlasts the fire" : sayLimit(result.failureTime, failureTemperature),
      ],
      origin !== null && ["Starts in", originName(origin)],
      result.curve === "iso834" && ["Class reached", result.fireClass ?? "none"],
    ],
  };
}

export function simpleLimitFacts(result: FireResistanceResult): FactList {
  const { simple, weakAxis } = result;
  return {
    title: "By the code's checks",
    facts: [
      [
        "Simple method",
        simple?.criticalTemperature ? `${simple.member}: ${sayLimit(simple.time, simple.criticalTemperature)}` : "–",
      ],
      [
        result.inPlaneOnly ? "Weak axis" : "Lateral-torsional",
        weakAxis?.criticalTemperature
          ? `${weakAxis.member}: ${sayLimit(weakAxis.time, weakAxis.criticalTemperature)}`
          : "cannot occur",
      ],
    ],
    note: "The simple method is for comparison. No class is claimed that the second check denies.",
  };
}

export const fireMethodFacts = (result: FireResistanceResult, asked: FibreMethod & { heatedJoints: boolean }) =>
  methodFacts(asked, [
    ["Fire", CURVE_NAMES[result.curve ?? "none"]],
    ["Load", sayCombination(result.combination)],
    ["Joints", asked.heatedJoints ? "heated" : "cold"],
  ]);
