/** What a design is compared by. All of it is read from the design's own model, not from the search. */
import { AnalysisFailure, attempt } from "@fixity/frame";
import type { JointUse } from "@fixity/frame";
import { takeOff } from "@fixity/joints";
import { formatNumber, lookUp, situationsOf } from "@fixity/model";
import type { ChecksAnalysis, JointParts, Prices, SizingAnalysis } from "@fixity/model";
import { runModal } from "../analyses/modal";
import { checkLimits } from "../checks/limits";
import type { Context } from "../context";
import type { SizedDesign, SizedJoint } from "../sizing-result";
import { costOf, jointBill, massOf, memberBill, shareAt, totalOf } from "./cost";
import { endsOnColumns, partsOf } from "./groups";
import type { Group } from "./groups";
import { entriesOf } from "./judge";
import type { Checked } from "./judge";
import { leastBy } from "./space";

export interface Terms extends Pick<SizingAnalysis, "protectedMembers" | "mass"> {
  prices: Prices;
  checks: ChecksAnalysis;
  groups: Group[];
  tick: () => void;
}

const mm = (metres: number) => `${formatNumber(1000 * metres)} mm`;

function describe(parts: JointParts): string {
  const stiffeners = "stiffeners" in parts && parts.stiffeners;
  const more = !stiffeners ? "" : stiffeners.diagonal ? ", stiffeners with diagonals" : ", stiffeners";
  if (parts.type === "fin-plate")
    return `Fin plate of ${mm(parts.plate.thickness)}, ${parts.bolts.count} ${parts.bolts.size}`;
  if (parts.type !== "end-plate")
    return `${parts.type[0].toUpperCase()}${parts.type.slice(1).replace("-", " ")}${more}`;
  const { tensionRows, shearRows, size } = parts.bolts;
  const bolts = `${2 * (tensionRows.length + shearRows.length)} ${size}`;
  return `${tensionRows[0] < 0 ? "Extended" : "Flush"} end plate of ${mm(parts.plate.thickness)}, ${bolts}${more}`;
}

function orNull<Value>(work: () => Value): Value | null {
  const value = attempt(work);
  return value instanceof AnalysisFailure ? null : value;
}

const greatest = (values: (number | null)[]) =>
  values.includes(null) ? null : values.reduce((most: number, own) => Math.max(most, own ?? 0), 0);

/** As the checks' limits find it. Without limits it is under the checks' own loads, but for earthquakes. */
function driftOf(context: Context, { checks, tick }: Terms): SizedDesign["drift"] {
  const still = situationsOf(context.model, checks.loads).flatMap(({ load, earthquake }) => (earthquake ? [] : load));
  const loads = checks.limits?.loads ?? still;
  if (loads.length === 0) return null;
  // Against a limit of the whole height, the utilisation is the ratio.
  const { limits } = checkLimits(context, { loads, drift: 1 }, checks.order, tick);
  const worst = leastBy(limits, ({ utilisation }) => -utilisation);
  return worst ? { ratio: worst.utilisation, load: worst.load } : null;
}

function alphaCrOf(context: Context, { checks, tick }: Terms): SizedDesign["alphaCr"] {
  const loads = new Set(situationsOf(context.model, checks.loads).map(({ load }) => load));
  const factors = [...loads].flatMap((load) => {
    const found = attempt(() => context.buckling(load, "any", tick));
    if (!(found instanceof AnalysisFailure)) return { load, factor: found.modes.pairs[0].value };
    if (found.code === "no-compression") return [];
    throw found;
  });
  return leastBy(factors, ({ factor }) => factor) ?? null;
}

function jointsOf({ context, result }: Checked, prices: Prices) {
  const byId = new Map<string, JointUse[]>();
  for (const use of context.joinery.resolve().uses) byId.set(use.id, [...(byId.get(use.id) ?? []), use]);
  return [...byId].flatMap(([joint, uses]) => {
    const parts = uses[0].worked?.parts;
    if (!parts) return [];
    const sites = uses.map(({ site }) => site);
    const bill = totalOf(
      uses.map(({ site, worked }) => jointBill(takeOff(parts, worked?.setting ?? {}, shareAt(site, sites)))),
    );
    const utilisation = greatest(result.joints.filter((own) => own.joint === joint).map((own) => own.utilisation));
    const row: SizedJoint = {
      joint,
      description: describe(parts),
      count: uses.length,
      cost: costOf(bill, prices).total,
      utilisation,
    };
    return [{ bill, row }];
  });
}

export function figuresOf(checked: Checked, terms: Terms): Omit<SizedDesign, "name" | "trials" | "passes"> {
  const { context, result } = checked;
  const { model } = context;
  const { prices, protectedMembers, mass, tick } = terms;
  const groups = terms.groups.map(({ name, members: given }) => {
    const members = given.map(({ id }) => lookUp(model.members, id));
    const bill = totalOf(members.map((own) => memberBill(own, own.section, protectedMembers.get(own.id))));
    const ids = members.map(({ id }) => id);
    const isOwn = new Set(ids);
    const limits = result.limits
      .filter(({ member, kind }) => kind !== "sway" && isOwn.has(member))
      .map((own) => ({ ...own, governing: own.kind }));
    const worst = leastBy([...ids.map((id) => result.members[id]), ...limits], (own) => -(own.utilisation ?? Infinity));
    const section = [...new Set(members.map(({ sectionName }) => sectionName))].join(", ");
    const { utilisation = null, governing = null } = worst ?? {};
    return { bill, row: { group: name, members: ids, section, mass: massOf(bill), utilisation, governing } };
  });
  const joints = jointsOf(checked, prices);
  const bill = totalOf([...groups, ...joints].map((own) => own.bill));
  return {
    mass: massOf(bill),
    cost: costOf(bill, prices),
    unpricedJoints: endsOnColumns(model).filter((site) => !partsOf(model, site)).length,
    utilisation: greatest(entriesOf({ ...result, joints: [] }).map(({ utilisation }) => utilisation)),
    drift: orNull(() => driftOf(context, terms)),
    period:
      mass === undefined ? null : orNull(() => runModal(context, { type: "modal", mass, modes: 1 }, tick).periods[0]),
    alphaCr: orNull(() => alphaCrOf(context, terms)),
    groups: groups.map(({ row }) => row),
    joints: joints.map(({ row }) => row),
    verdict: result.verdict,
    warnings: [...new Map(result.warnings.map((warning) => [warning.message, warning])).values()],
  };
}
