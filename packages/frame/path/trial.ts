/** What a collapse and a fire have in common: the frame under trial, its record, and finding what made it fail. */
import type { FibreMethod, Load, Vector } from "@fixity/model";
import { firstOrder } from "../buckling/reference";
import { AnalysisFailure } from "../failure";
import { FibreFrame } from "../fibre/frame";
import { imperfectionsOf } from "../fibre/imperfections";
import { slopesIn } from "../fibre/movement";
import type { JointUse } from "../joints/joinery";
import { refuseFeatures } from "../scope";
import type { StaticSolution } from "../static/solve";
import { prepareStructure } from "../structure";
import type { Structure } from "../structure";
import type { JointPlace } from "../system/part";
import { mapMembers } from "../variants";
import type { Balance } from "./balance";
import { follow } from "./follow";
import type { Course, Ending, Jump } from "./follow";
import { watchJoints } from "./joints";
import type { WatchedJoint } from "./joints";
import { Trace } from "./trace";
import type { Moment, Snapshot } from "./trace";

export type Culprit = { member: string } | { joint: string; place: JointPlace } | { panel: string };

/** A balanced state that turned unstable: the last snapshot before it, and each member's part in the mode. */
interface Bifurcation {
  index: number;
  weights: number[];
  member: string;
}

/** A mode whose slope is gathered in less of a member than this only shifts a hinge. */
const LEAST_SPREAD = 0.15;
/** A jump of less, in radians, is not worth a line in the record. */
const NOTABLE_JUMP = 0.01;

export class Trial {
  readonly structure: Structure;
  readonly firstOrder: StaticSolution;
  readonly frame: FibreFrame;
  readonly joints: WatchedJoint[];
  readonly trace: Trace;
  /** The joint that has sheared off, which ends the trial. */
  sheared?: Culprit;
  /** What took the most work as the last fall began. */
  fallen?: Culprit;
  private readonly bifurcations: Bifurcation[] = [];
  private slackTies = 0;

  constructor(
    given: Structure,
    uses: readonly JointUse[],
    loads: readonly Load[],
    readonly method: FibreMethod,
    tears: boolean,
    tick: () => void,
  ) {
    const { model } = given;
    refuseFeatures(model, "An analysis past yield", ["diaphragms", "offsets", "struts", "skew", "contacts"]);
    // A tie is a straight bar here, so its ends no longer hold its nodes from turning.
    this.structure = [...model.members.values()].some(({ tensionOnly }) => tensionOnly)
      ? prepareStructure(
          mapMembers(model, (member) =>
            member.tensionOnly ? { ...member, section: { A: member.section.A } } : member,
          ),
        )
      : given;
    this.firstOrder = firstOrder(this.structure, loads, tick);
    const offset = method.imperfections
      ? imperfectionsOf(this.structure, loads, this.firstOrder, method.imperfections, tick)
      : () => (): Vector => [0, 0, 0];
    this.frame = new FibreFrame(this.structure, loads, { ...method, tears, offset });
    this.joints = watchJoints(this.frame, uses);
    this.trace = new Trace(this.frame, this.joints);
    this.trace.record({ factor: 0, clock: null }, 0);
  }

  /** Follows a course, with the joints watched and every state recorded. */
  follow(
    course: Omit<Course, "record" | "onFall">,
    momentOf: (at: number, found: Balance) => Moment,
    isOver = () => false,
  ): Ending {
    const isGivingWay = (joint: WatchedJoint) => joint.isBreaking || joint.shearUsage > 1;
    const watched: Course = {
      ...course,
      accepts: (at, found) => !this.joints.some(isGivingWay) && course.accepts(at, found),
      onFall: () => (this.fallen = this.hardestWorked()),
      record: (at, found, jump) => {
        const now = momentOf(at, found);
        if (jump) this.noteJump(jump);
        this.slackTies = this.countSlackTies();
        this.trace.record(now, found.residual);
        const hasBroken = this.breakJoints();
        return this.sheared || isOver() ? "stop" : hasBroken ? "changed" : undefined;
      },
    };
    const ending = follow(this.frame, watched, this.method.refinement);
    if (ending.kind === "fell" && ending.mode) this.noteBifurcation(ending.mode);
    return ending;
  }

  /** Brings on the load's support movements and warming, with `share` of its forces. */
  load(share: 0 | 1, tick: (part: number) => void): void {
    const ending = this.follow(
      {
        ...{ start: 0, end: 1, tick },
        after: (at, size) => Math.min(1, at + size / 4),
        isLeast: (_, size) => size < 0.003,
        accepts: () => true,
        apply: (at) => {
          this.frame.condition(at);
          return { factor: share * at, stiffness: 0 };
        },
      },
      (at) => ({ factor: share * at, clock: null }),
    );
    const buckled = share
      ? this.origin(this.trace.snapshots.length - 1, (from, to) => to.factor < 1.25 * from.factor)
      : undefined;
    if (ending.kind === "finished" && !buckled) return;
    if (ending.kind === "not-converged") throw this.notConverged("while it was being loaded");
    const { factor } = this.trace.snapshots[buckled?.index ?? this.trace.snapshots.length - 1];
    const culprit = this.sheared ?? buckled ?? this.fallen ?? this.hardestWorked();
    const where =
      "member" in culprit
        ? `member ${culprit.member}`
        : "joint" in culprit
          ? `joint ${culprit.joint}`
          : `wall ${culprit.panel}`;
    throw new AnalysisFailure(
      "unstable",
      share
        ? `The frame fails cold, before any fire: ${where} gives way at ${Math.floor(100 * factor)} % of the fire load.`
        : `The frame fails under the load's support movements and warming alone, in ${where}.`,
      { ...(share && { factorReached: factor }), ...("member" in culprit && { members: [culprit.member] }) },
    );
  }

  notConverged(when: string): AnalysisFailure {
    return new AnalysisFailure(
      "not-converged",
      `The iteration did not converge ${when}. That is the solver's failure and not the frame's, so it gives no limit. Small imperfections often help.`,
    );
  }

  /**
   * A perfect member can creep a little past its bifurcation, which no real one would. If the frame has since failed,
   * `isSoon` after and with the buckled members still carrying their share, the failure dates from there.
   */
  origin(
    limit: number,
    isSoon: (from: Snapshot, to: Snapshot) => boolean,
  ): { index: number; member: string } | undefined {
    const { snapshots } = this.trace;
    return this.bifurcations.find(({ index, weights }) => {
      const drive = ({ members, factor }: Snapshot) =>
        weights.reduce((sum, weight, k) => sum - weight * members[k].N, 0) / factor;
      const [from, to] = [snapshots[index], snapshots[limit]];
      return index <= limit && from.factor > 0 && isSoon(from, to) && drive(to) >= 0.9 * drive(from);
    });
  }

  /** What has taken the most work since it was last forgotten. In a fire, what is hot comes before what it drags down. */
  hardestWorked(): Culprit {
    const parts = [
      ...this.frame.members.map(({ member, work, body }) => ({
        work,
        isHot: body.law.temperature > 20,
        culprit: { member: member.id },
      })),
      ...this.joints.map(({ use, spring, temperature }) => ({
        work: spring?.work ?? 0,
        isHot: temperature > 20,
        culprit: { joint: use.id, place: use.site.place },
      })),
      ...this.frame.panels.map(({ panel, spring }) => ({
        work: spring.work,
        isHot: false,
        culprit: { panel: panel.id },
      })),
    ];
    const weight = ({ work, isHot }: (typeof parts)[number]) => work * (isHot ? 10 : 1);
    return parts.reduce((a, b) => (weight(b) > weight(a) * (1 + 1e-6) ? b : a)).culprit;
  }

  private countSlackTies(): number {
    return this.frame.members.filter(({ elements }) => elements[0].sections[0].isSlack).length;
  }

  private noteJump({ mode, movement }: Jump): void {
    // A frame that leans until a tie draws taut has not buckled.
    if (this.countSlackTies() < this.slackTies) return;
    const buckled = mode && this.noteBifurcation(mode);
    const member =
      buckled ?? (movement > NOTABLE_JUMP && this.fallen && "member" in this.fallen ? this.fallen.member : undefined);
    const kind = buckled === undefined ? "snap" : "buckle";
    const isKnown = this.trace.happenings.some((own) => own.kind === kind && own.member === member);
    if (member !== undefined && !isKnown) this.trace.note({ kind, member });
  }

  private noteBifurcation(mode: Float64Array): string | undefined {
    const slopes = slopesIn(this.frame, mode);
    const drives = slopes.map(({ weight }, k) => -weight * this.trace.last.members[k].N);
    const lead = drives.reduce((best, drive, k) => (drive > drives[best] * (1 + 1e-6) ? k : best), 0);
    if (!(drives[lead] > 0) || slopes[lead].spread < LEAST_SPREAD) return undefined;
    const member = this.frame.members[lead].member.id;
    this.bifurcations.push({
      index: this.trace.snapshots.length - 1,
      weights: slopes.map(({ weight }) => weight),
      member,
    });
    return member;
  }

  private breakJoints(): boolean {
    let hasBroken = false;
    for (const { use, spring, side, isBreaking, shearUsage } of this.joints) {
      const named = { joint: use.id, place: use.site.place };
      if (shearUsage > 1) {
        this.sheared ??= named;
        this.trace.note({ kind: "joint-shear", ...named });
      } else if (spring && isBreaking) {
        spring.isBroken = hasBroken = true;
        this.trace.note({ kind: "joint-break", ...named, governing: side?.governing });
      }
    }
    return hasBroken;
  }
}
