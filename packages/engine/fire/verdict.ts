import { sayCulprit } from "../path/path";
import type { FireSolution } from "@fixity/frame";
import type { Fire } from "@fixity/model";
import type { FireResistanceResult, PathMoment } from "../path-result";
import type { Verdict } from "../verdict";
import { sayDegrees, sayMinutes, sayRequired } from "./scenario";

type Figures = Pick<
  FireResistanceResult,
  | "failureTime"
  | "failureTemperature"
  | "duration"
  | "inPlaneOnly"
  | "weakAxis"
  | "fireClass"
  | "meetsRequired"
  | "required"
  | "deflectionLimits"
  | "events"
>;

const HOW = {
  fall: "starting in",
  bifurcation: "by the buckling of",
  deformation: "by the deformation of",
  "joint-shear": "in shear, in",
};

const sayClock = ({ time, temperature }: PathMoment) => (time === null ? sayDegrees(temperature) : sayMinutes(time));
const when = (time: number | null, temperature: number) =>
  time === null ? sayDegrees(temperature) : `${sayMinutes(time)} (${sayDegrees(temperature)})`;

function outcomeOf(
  fire: Fire,
  failure: FireSolution["failure"],
  { failureTime, failureTemperature, duration }: Figures,
): string {
  if (failure)
    return `fails at ${when(failureTime, failureTemperature ?? 20)}, ${HOW[failure.cause]} ${sayCulprit(failure.culprit)}`;
  if (duration === null) return "still stands when its heated members have no strength left";
  const isWhole = fire.duration === undefined && fire.curve?.kind === "parametric";
  return isWhole
    ? "outlasts the fire, cooling included"
    : `outlasts the fire: it still stands after ${sayMinutes(duration)}`;
}

/** `isSooner`: the check for sideways buckling fails before the frame does. */
export function resistanceVerdict(
  fire: Fire,
  failure: FireSolution["failure"],
  figures: Figures,
  isSooner: boolean,
): Verdict {
  const { inPlaneOnly, weakAxis, fireClass, meetsRequired, required, deflectionLimits, events } = figures;
  const sentences = [`${inPlaneOnly ? "In plane only, the" : "The"} frame ${outcomeOf(fire, failure, figures)}`];
  if (weakAxis?.criticalTemperature) {
    const how = weakAxis.check === "buckling" ? "buckles out of the plane" : "buckles sideways";
    const at = `${weakAxis.member} ${how} at ${when(weakAxis.time, weakAxis.criticalTemperature)}`;
    if (isSooner) sentences.push(`But by the code's check ${at}, which governs`);
    else if (inPlaneOnly) sentences.push("The weak axis does not govern");
  }
  if (required !== null) sentences.push(`${sayRequired(fire, required)} is ${meetsRequired ? "met" : "not met"}`);
  if (fire.curve?.kind === "iso834" && (required === null || (fireClass && fireClass !== `R${required}`)))
    sentences.push(fireClass ? `It reaches ${fireClass}` : "It reaches no R class");
  const broken = events.find(({ kind }) => kind === "joint-break");
  if (broken) sentences.push(`Joint ${broken.joint} breaks at ${sayClock(broken)}`);
  const [limit] = deflectionLimits;
  if (limit) sentences.push(`${limit.member} passes its ${limit.kind} limit at ${sayClock(limit)}`);

  const isGood = meetsRequired ?? (!failure && !isSooner);
  const isDamaged = [limit, broken].some((own) => own && (own.time ?? 0) < (required ?? Infinity));
  const level =
    meetsRequired === false ? "danger" : isGood ? (isDamaged ? "caution" : "good") : isSooner ? "caution" : "neutral";
  return { level, text: `${sentences.join(". ")}.` };
}
