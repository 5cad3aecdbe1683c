/** Turns joints given by their parts into curves, one for each place where they are used. */
import { designCurve, designJoint, InvalidJoint } from "@fixity/joints";
import type { JointDesign, Setting } from "@fixity/joints";
import { COMPONENTS, FREE, lookUp } from "@fixity/model";
import type { Joint, JointCurve, JointParts, Model, Warning } from "@fixity/model";
import { AnalysisFailure } from "../failure";
import type { StaticSolution } from "../static/solve";
import { placeText } from "../system/part";
import { mapRestraints } from "../variants";
import { settingOf, siteWarnings } from "./setting";
import type { Demand } from "./setting";
import { siteKey, Sites } from "./sites";
import type { JointSite, MemberEnd } from "./sites";

export interface JointUse {
  id: string;
  site: JointSite;
  /** Undefined for a pin. */
  curves: Joint | undefined;
  worked?: { parts: JointParts; setting: Setting; design: JointDesign };
}

export type Demands = ReadonlyMap<JointSite, Demand>;

/** Runs `work`, and words a refusal as the failure of an analysis. */
export function onJoint<Value>(id: string, site: JointSite | undefined, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InvalidJoint)) throw error;
    const message = `Joint ${id}${site ? `, at ${placeText(site.place)},` : ""} cannot be worked out. ${error.message}`;
    throw new AnalysisFailure("invalid-joint", message, {
      joint: id,
      issues: error.issues,
      ...(site?.own && { members: [site.own.member.id] }),
    });
  }
}

export function curvesOf(id: string, { hogging, sagging }: JointDesign): Joint | undefined {
  if (!hogging) return undefined;
  // All but a hinge, where the joint takes no sagging moment.
  const open: JointCurve = { law: "linear", stiffness: 1e-6 * hogging.stiffness };
  return { id, hogging: designCurve(hogging), sagging: sagging ? designCurve(sagging) : open };
}

export class Joinery {
  readonly sites: JointSite[];
  /** Some joint's β or axial force comes from the frame's forces. */
  readonly followsForces: boolean;
  private readonly designs = new Map<string, { design: JointDesign; curves: Joint | undefined }>();

  constructor(private readonly model: Model) {
    this.sites = model.joints.size ? new Sites(model).all() : [];
    this.followsForces = this.sites.some((site) => {
      const parts = this.partsAt(site);
      return parts?.type === "base"
        ? parts.axialForce === "auto"
        : parts && "beta" in parts && parts.beta === "auto" && site.opposite;
    });
  }

  /** With no forces to go by: the worst β for a two-sided joint, and no axial force. */
  get safeDemands(): Demands {
    return new Map(this.sites.map((site) => [site, { beta: site.opposite ? 2 : 1, axialForce: 0 }]));
  }

  resolve(demands?: Demands): { model: Model; uses: JointUse[]; warnings: Warning[] } {
    const uses = this.sites.map((site) => this.useAt(site, demands?.get(site)));
    const warnings = uses.flatMap(({ id, site, worked }) =>
      (worked ? [...siteWarnings(worked.parts, worked.setting, site), ...worked.design.warnings] : []).map(
        ({ code, message }) => ({
          code,
          message: `Joint ${id}: ${message[0].toLowerCase()}${message.slice(1)}`,
        }),
      ),
    );
    if (![...this.model.joints.values()].some((joint) => "parts" in joint))
      return { model: this.model, uses, warnings };
    const bySite = new Map(uses.map((use) => [siteKey(use.site.place, use.site.component), use.curves]));
    const model = mapRestraints(this.model, (restraint, component, place) => {
      if (restraint.kind !== "parts") return restraint;
      const joint = bySite.get(siteKey(place, COMPONENTS[component]));
      return joint ? { kind: "joint", joint } : FREE;
    });
    return { model, uses, warnings };
  }

  /** β = |1 - M₂/M₁| by EN 1993-1-8 5.3(9), to two decimals, and the axial force to three figures. */
  demandsIn({ members, forceScale, meanLength }: StaticSolution): Demands {
    const forces = new Map(members.map(({ member, forces: own }) => [member.id, own]));
    const at = ({ member, end }: MemberEnd, name: "My" | "N") =>
      lookUp(forces, member.id)[name][end === "start" ? "first" : "last"];
    const sagging = (end: MemberEnd) => at(end, "My") * Math.sign(end.member.axes[2][2]);
    const noise = 1e-6 * forceScale * meanLength;
    return new Map(
      this.sites.map((site) => {
        const [own, other] = [site.own, site.opposite].map((end) => (end ? sagging(end) : 0));
        const beta = Math.abs(other) <= noise ? 1 : Math.min(2, Math.abs(1 - other / own));
        const axialForce = site.own ? -at(site.own, "N") : 0;
        return [site, { beta: Math.round(100 * beta) / 100, axialForce: Number(axialForce.toPrecision(3)) }];
      }),
    );
  }

  private partsAt({ joint }: JointSite): JointParts | undefined {
    const described = joint === null ? undefined : this.model.joints.get(joint);
    return described && "parts" in described ? described.parts : undefined;
  }

  private useAt(site: JointSite, demand: Demand | undefined): JointUse {
    const described = lookUp(this.model.joints, site.joint ?? "");
    const { id } = described;
    if (!("parts" in described)) return { id, site, curves: described };
    return onJoint(id, site, () => {
      const { parts } = described;
      const setting = settingOf(this.model, parts, site, demand);
      const key = JSON.stringify([id, setting]);
      let known = this.designs.get(key);
      if (!known) {
        // A large frame has hundreds of designs, and shows the working of none.
        const design = { ...designJoint(parts, setting), working: [] };
        this.designs.set(key, (known = { design, curves: curvesOf(id, design) }));
      }
      return { id, site, curves: known.curves, worked: { parts, setting, design: known.design } };
    });
  }
}
