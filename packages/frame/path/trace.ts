/** The record of a frame along its path: its states, and the order in which its parts yield. */
import { toGlobal } from "@fixity/model";
import type { FibreFrame } from "../fibre/frame";
import type { FibreMember } from "../fibre/member";
import type { JointPlace } from "../system/part";
import type { WatchedJoint } from "./joints";

export interface MemberState {
  temperature: number;
  /** Three global components at each division. */
  moves: Float32Array;
  /** The axial force of greatest size, and the greatest moment about either axis. */
  N: number;
  M: number;
  /** For each element, the part of its section that has yielded. */
  yielded: Float32Array;
  /** Over what yields the section in shear alone, and in torsion alone. */
  shear: number;
  torsion: number;
}

export interface JointState {
  temperature: number;
  moment: number;
  rotation: number;
  resistance: number | null;
  governing?: string;
  isBroken: boolean;
}

/** `clock` is that of the fire, and null until it starts. */
export interface Moment {
  factor: number;
  clock: number | null;
}

export interface Snapshot extends Moment {
  members: MemberState[];
  joints: JointState[];
  panels: { shear: number; racking: number }[];
}

export type Happening = Moment & Occurrence & { /** The snapshot by which it had happened. */ step: number };
type Occurrence =
  | { kind: "yield" | "hinge" | "buckle" | "snap"; member: string; x?: number }
  | {
      kind: "joint-yield" | "joint-break" | "joint-shear" | "joint-mode";
      joint: string;
      place: JointPlace;
      governing?: string;
    };

/** The part of a section that has yielded when it is called a hinge, and a joint's usage when it is called yielded. */
const HINGE = 0.9;
const JOINT_YIELD = 0.995;
const GAUSS = [0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)];

/** A member has a hinge at each end and one in its span. */
export const zoneOf = (at: number) => (at < 0.15 ? 0 : at > 0.85 ? 2 : 1);

export class Trace {
  readonly snapshots: Snapshot[] = [];
  readonly happenings: Happening[] = [];
  /** The greatest residual of any state, over the forces at work. */
  residual = 0;
  /** For each thing watched: how near it was to happening at the last state, where 1 is there. */
  private readonly nearness = new Map<string, number>();

  constructor(
    readonly frame: FibreFrame,
    readonly joints: readonly WatchedJoint[],
  ) {}

  get last(): Snapshot {
    return this.snapshots[this.snapshots.length - 1];
  }

  /** Of the state that the frame has just kept. */
  record(now: Moment, residual: number): void {
    this.residual = Math.max(this.residual, residual);
    const before: Moment = this.last ?? now;
    const watch = (key: string, nearness: number, what: (when: Moment) => Moment & Occurrence) => {
      const was = this.nearness.get(key) ?? 0;
      if (was >= 1) return;
      this.nearness.set(key, nearness);
      if (nearness < 1) return;
      const between = (from: number, to: number) => from + ((to - from) * (1 - was)) / (nearness - was);
      const clock = now.clock === null ? null : between(before.clock ?? now.clock, now.clock);
      fresh.push([(1 - was) / (nearness - was), what({ factor: between(before.factor, now.factor), clock })]);
    };
    const fresh: [number, Moment & Occurrence][] = [];

    const members = this.frame.members.map((own, index) => {
      const { state, worst, hinges } = this.stateOf(own);
      const member = own.member.id;
      watch(`yield ${index}`, worst.size, (when) => ({ ...when, kind: "yield", member, x: worst.x }));
      hinges.forEach(({ size, x }, zone) =>
        watch(`hinge ${index} ${zone}`, size / HINGE, (when) => ({ ...when, kind: "hinge", member, x })),
      );
      return state;
    });
    const joints = this.joints.map((watched, index): JointState => {
      const { temperature, spring, resistance, side, use } = watched;
      const named = { joint: use.id, place: use.site.place, governing: side?.governing };
      const turnsBrittle = temperature > 20 && side?.isBrittle && watched.usage > 0.5;
      watch(`mode ${index}`, turnsBrittle ? Infinity : 0, () => ({ ...now, kind: "joint-mode", ...named }));
      watch(`joint ${index}`, watched.usage / JOINT_YIELD, (when) => ({ ...when, kind: "joint-yield", ...named }));
      const [moment, rotation] = [spring?.force ?? 0, spring?.deformation ?? 0];
      return {
        temperature,
        moment,
        rotation,
        resistance,
        governing: side?.governing,
        isBroken: spring?.isBroken ?? false,
      };
    });
    this.happenings.push(
      ...fresh.sort((a, b) => a[0] - b[0]).map(([, happening]) => ({ ...happening, step: this.snapshots.length })),
    );
    const panels = this.frame.panels.map(({ spring }) => ({ shear: spring.force, racking: spring.deformation }));
    this.snapshots.push({ ...now, members, joints, panels });
  }

  /** Adds what has happened at the last state. */
  note(occurrence: Occurrence): void {
    const { factor, clock } = this.last;
    this.happenings.push({ factor, clock, step: this.snapshots.length - 1, ...occurrence });
  }

  private stateOf(own: FibreMember) {
    const { member, elements, places, body, torsion } = own;
    const { Avy = Infinity, Avz = Infinity, It = Infinity, shape } = member.section;
    const shearStrength = body.law.strength / Math.sqrt(3);
    const moves = Float32Array.from(own.shifts(this.frame.x).flatMap((shift) => toGlobal(member.axes, shift)));
    const state: MemberState = {
      temperature: body.law.temperature,
      moves,
      N: 0,
      M: 0,
      yielded: new Float32Array(elements.length),
      shear: 0,
      torsion: 0,
    };
    let worst = { size: 0, x: 0 };
    const hinges = [worst, worst, worst];
    elements.forEach((element, index) => {
      if (Math.abs(element.axialForce) > Math.abs(state.N)) state.N = element.axialForce;
      state.shear = Math.max(
        state.shear,
        Math.hypot(element.shearForce(0) / Avy, element.shearForce(1) / Avz) / shearStrength,
      );
      element.sections.forEach((section, point) => {
        const { usage, yielded } = section.yielding();
        const x = places[index] + GAUSS[point] * (places[index + 1] - places[index]);
        const zone = zoneOf(x / member.length);
        if (usage > worst.size) worst = { size: usage, x };
        if (yielded > hinges[zone].size) hinges[zone] = { size: yielded, x };
        state.yielded[index] = Math.max(state.yielded[index], yielded);
        state.M = Math.max(state.M, Math.abs(section.forces[1]), Math.abs(section.forces[2]));
      });
    });
    if (torsion && shape) {
      const lever = "tf" in shape ? shape.tf : shape.shape === "angle" ? shape.t : body.fibres.depth / 2;
      state.torsion = (Math.abs(torsion.force) * lever) / It / shearStrength;
    }
    return { state, worst, hinges };
  }
}
