/** The named joints of a fibre frame: their heating, and the two ways in which they break. */
import { backboneOf } from "@fixity/joints";
import type { FibreFrame } from "../fibre/frame";
import type { FibreMember } from "../fibre/member";
import type { Spring } from "../fibre/spring";
import { coldCondition, hotCondition, scaledCurves } from "../joints/hot";
import type { JointCondition } from "../joints/hot";
import type { JointUse } from "../joints/joinery";
import { siteKey } from "../joints/sites";

export class WatchedJoint {
  temperature = 20;
  condition: JointCondition;

  constructor(
    readonly use: JointUse,
    readonly spring: Spring | undefined,
    private readonly member: FibreMember | undefined,
  ) {
    this.condition = coldCondition(use);
  }

  get resistance(): number | null {
    return this.spring ? backboneOf(this.spring.curves[this.spring.side]).resistance : null;
  }

  get usage(): number {
    const { spring, resistance } = this;
    return spring && resistance ? Math.abs(spring.force) / resistance : 0;
  }

  get side() {
    return this.spring && this.condition.sides?.[this.spring.side];
  }

  /** Its bolts or welds have reached their resistance in the last trial. */
  get isBreaking(): boolean {
    return this.side?.isBrittle === true && this.usage > 1 - 1e-6;
  }

  /** At a member's end; a base's shear is for a static analysis. */
  get shearUsage(): number {
    const [{ place }, { shear }] = [this.use.site, this.condition];
    if (!this.member || shear === undefined || !("end" in place)) return 0;
    const { elements } = this.member;
    return Math.abs(elements[place.end === "start" ? 0 : elements.length - 1].shearForce(1)) / shear;
  }

  heat(temperature: number): void {
    this.temperature = temperature;
    this.condition = hotCondition(this.use, temperature);
    if (this.condition.curves) this.spring?.follow(this.condition.curves);
  }
}

export function watchJoints(frame: FibreFrame, uses: readonly JointUse[]): WatchedJoint[] {
  const springs = new Map(
    frame.springs.flatMap((spring) =>
      spring.site ? [[siteKey(spring.site.place, spring.site.component), spring] as const] : [],
    ),
  );
  const members = new Map(frame.members.map((own) => [own.member.id, own]));
  return uses.map((use) => {
    const { place, component } = use.site;
    return new WatchedJoint(
      use,
      springs.get(siteKey(place, component)),
      "member" in place ? members.get(place.member) : undefined,
    );
  });
}

/** A joint is as hot as the hotter of its member and its column, and a bare spring as its member. Supports stay cold. */
export function heatJoints(
  frame: FibreFrame,
  joints: readonly WatchedJoint[],
  isHeated: (id: string) => boolean,
  temperatureOf: (id: string) => number,
): void {
  for (const joint of joints) {
    const { place, column } = joint.use.site;
    const beside = "member" in place ? [place.member, ...(column ? [column.id] : [])].filter(isHeated) : [];
    if (beside.length) joint.heat(Math.max(...beside.map(temperatureOf)));
  }
  for (const { member, springs } of frame.members)
    for (const spring of isHeated(member.id) ? springs : [])
      if (spring.site && spring.site.joint === undefined)
        spring.follow(scaledCurves(spring.cold, temperatureOf(member.id)));
}
