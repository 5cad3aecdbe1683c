import { backboneOf } from "@fixity/joints";
import { COMPONENTS, DIMENSIONS, toSI } from "@fixity/model";
import type { Units } from "@fixity/model";
import type { JointCheck } from "../checks-result";
import type { Response } from "../situations/response";
import { isWorse } from "./outcome";
import type { Judged } from "./outcome";

type InFrame = Response["joints"][number];
type Verdict = Omit<Judged, "load">;

const FORCE_AT = { ux: "N", uy: "Vy", uz: "Vz", rx: "T", ry: "My", rz: "Mz" } as const;

/** A joint follows its law, so its moment stops at its resistance. It passes there only if it is shown to be able to turn. */
function underLoad({ state, use }: InFrame): Verdict {
  const { utilisation, shearUtilisation = 0, governing = "moment", curve } = state;
  const capacity = use.worked?.design[state.moment > 0 ? "sagging" : "hogging"]?.rotationCapacity;
  const canTurn = capacity !== undefined && (capacity.ductile || Math.abs(state.rotation) <= (capacity.rotation ?? 0));
  const moment = utilisation ?? 0;
  if (shearUtilisation > 1) return { outcome: "fails", utilisation: shearUtilisation, governing: "shear" };
  if (utilisation === null && curve !== null)
    return { outcome: "not checked", utilisation, governing: "no resistance" };
  if (moment >= 0.995 && !canTurn) return { outcome: "not checked", utilisation: null, governing: "rotation capacity" };
  return {
    outcome: "passes",
    utilisation: Math.max(moment, shearUtilisation),
    governing: shearUtilisation > moment ? "shear" : governing,
  };
}

/** The earthquake's peaks do not follow the joint's law, so gravity and they must stay within its resistance. */
function* inEarthquake(
  { state, use }: InFrame,
  { peaks, factor }: NonNullable<Response["earthquake"]>,
  units: Units,
): Generator<Verdict> {
  const judged = (utilisation: number, governing: string): Verdict => ({
    outcome: utilisation > 1 ? "fails" : "passes",
    utilisation,
    governing,
  });
  const { place, component, own } = use.site;
  const atEnd = own && peaks.forces(own.member.id, own.end === "start" ? 0 : 1, own.end === "end");
  const swing =
    factor *
    ("node" in place
      ? peaks.reactions(place.node)[COMPONENTS.indexOf(component)]
      : (atEnd?.[FORCE_AT[component]] ?? NaN));
  const moment = toSI(state.moment, DIMENSIONS.moment, units);
  for (const [side, sign] of [
    ["sagging", 1],
    ["hogging", -1],
  ] as const) {
    const resistance = use.curves && backboneOf(use.curves[side]).resistance;
    if (resistance)
      yield judged((sign * moment + swing) / resistance, use.worked?.design[side]?.governing.name ?? "moment");
  }
  const shear = use.worked?.design.shear;
  if (shear && atEnd)
    yield judged((state.shearUtilisation ?? 0) + (factor * atEnd.Vz) / Math.max(1, shear.resistance), "shear");
}

export function checkJoints(responses: Response[], units: Units): JointCheck[] {
  const worst = new Map<InFrame["use"]["site"], JointCheck>();
  for (const { name: load, joints, earthquake } of responses.filter(({ columnsOnly }) => !columnsOnly))
    for (const own of joints)
      for (const verdict of [underLoad(own), ...(earthquake ? inEarthquake(own, earthquake, units) : [])]) {
        const judged = { joint: own.state.joint, place: own.state.place, load, ...verdict };
        if (isWorse(judged, worst.get(own.use.site))) worst.set(own.use.site, judged);
      }
  return [...worst.values()];
}
