/** The plane model of a wall: fibre beams, a membrane for each sheet, and a spring for each screw. */
import type { Channel, Connection, Wall } from "@fixity/model";
import { isNear, isUpright } from "../layout/framing";
import type { FramingMember, WallLayout, WallPoint } from "../layout/types";
import { Beam } from "./beam";
import { channelFibres } from "./channel-fibres";
import { fasteningOf, sheetMaterial, strapLaw } from "./materials";
import type { Fastening } from "./materials";
import { Membrane } from "./membrane";
import { LineSpring, ScrewSpring } from "./springs";
import { GROUND_X, JACK, ON_GROUND, relative, Unknowns } from "./unknowns";
import type { Part, Tap } from "./unknowns";

export interface MeshedScrew {
  fastening: Fastening;
  /** Where it is driven. A joint of the framing is one entry, with all its screws. */
  at: WallPoint;
  member?: number;
  sheet?: number;
  spring: ScrewSpring;
}

const ELEMENT = 0.1;
/** A wall that would have more membranes gets larger ones. */
const MOST_ELEMENTS = 2500;
const BEARING = { pulled: 0, pushed: 1e8 };
const [ALONG, UP] = [[1, 0] as const, [0, 1] as const];

export class WallMesh {
  readonly unknowns = new Unknowns();
  readonly parts: Part[] = [];
  /** In the layout's order. A rigid track has none. */
  readonly beams: (Beam | undefined)[];
  readonly membranes: Membrane[] = [];
  readonly screws: MeshedScrew[] = [];
  readonly fastenings: Fastening[] = [];
  readonly strap?: { spring: LineSpring; strength: number; isBrittle: boolean };
  readonly tracks: "rigid" | "flexible";
  readonly elementSize: number;
  /** The first of a rigid top track's two unknowns: its rise and its turn. */
  private readonly top: number;

  constructor(
    readonly wall: Wall,
    readonly layout: WallLayout,
    refinement: number,
    /** 1 for a push to the right, and -1 to the left. */
    readonly sense: 1 | -1,
  ) {
    this.tracks = wall.tracks ?? (wall.openings.length ? "flexible" : "rigid");
    this.elementSize = Math.max(ELEMENT, Math.sqrt((wall.width * wall.height) / MOST_ELEMENTS)) / refinement;
    this.top = this.tracks === "rigid" ? this.unknowns.add(1, wall.width) : -1;
    this.beams = layout.members.map((member) => this.beamOf(member));
    this.sheathe();
    this.joinFraming();
    this.holdDown();
    if (wall.straps) {
      // Only the strap that rises the way of the push is taut.
      const law = strapLaw(wall, wall.straps);
      const onChord = (x: number, y: number) =>
        this.tapOf(
          layout.members.findIndex(({ role, from }) => role === "chord" && isNear(from[0], x)),
          [x, y],
        );
      const [foot, head] = sense > 0 ? [0, wall.width] : [wall.width, 0];
      const shift = relative(onChord(head, wall.height), onChord(foot, 0));
      const length = Math.hypot(wall.width, wall.height);
      this.strap = {
        ...law,
        spring: this.add(new LineSpring(shift, [(head - foot) / length, wall.height / length], law)),
      };
    }
  }

  /** How a point of a member moves. */
  tapOf(member: number, [x, y]: WallPoint): Tap {
    const beam = this.beams[member];
    if (beam) return beam.tapAt(x, y);
    if (member === 0) return ON_GROUND;
    return [
      [JACK, 1, 0],
      [this.top, 0, 1],
      [this.top + 1, 0, x - this.wall.width / 2],
    ];
  }

  private add<Own extends Part>(part: Own): Own {
    this.parts.push(part);
    return part;
  }

  private beamOf(member: FramingMember): Beam | undefined {
    const { role, from, to, section } = member;
    if (role === "track" && this.tracks === "rigid") return undefined;
    const twists = this.wall.sheathing?.faces === 1;
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    return this.add(
      new Beam(this.unknowns, {
        ...{ x: from[0], y: from[1], isUpright: isUpright(member), length, ...section.steel },
        divisions: Math.max(2, Math.round(length / this.elementSize)),
        fibres: channelFibres(member, this.wall.chords.arrangement, twists),
        // A track that is held along its length would be stretched by every bow.
        bowing: role === "track" ? 0 : twists ? 0.25 : 0.5,
        heldAlong: role !== "track" ? undefined : isNear(from[1], 0) ? GROUND_X : JACK,
      }),
    );
  }

  /** Connections that follow one law share one entry. */
  private fastening(connection: Connection, framing?: Channel): Fastening {
    const made = fasteningOf(this.wall, connection, framing);
    const isAlike = ({ connection: kind, law }: Fastening) =>
      kind === connection && law.strength === made.law.strength && law.slipAtPeak === made.law.slipAtPeak;
    if (!this.fastenings.some(isAlike)) this.fastenings.push(made);
    return this.fastenings.find(isAlike) ?? made;
  }

  private fasten(screw: Omit<MeshedScrew, "spring">, shift: Tap, count: number): void {
    this.screws.push({ ...screw, spring: this.add(new ScrewSpring(shift, screw.fastening.law, count)) });
  }

  /** A second face moves like the first, so it doubles the thickness and the screws. */
  private sheathe(): void {
    const { wall, layout, membranes } = this;
    const { sheathing } = wall;
    if (!sheathing) return;
    for (const sheet of layout.sheets) {
      const outline = {
        x: sheet.left,
        y: sheet.bottom,
        width: sheet.right - sheet.left,
        height: sheet.top - sheet.bottom,
      };
      const [thickness, material] = [sheathing.faces * sheathing.thickness, sheetMaterial(wall, sheathing, sheet)];
      membranes.push(this.add(new Membrane(this.unknowns, outline, thickness, material, this.elementSize)));
    }
    const known = new Map<Channel | undefined, Fastening>();
    for (const screw of layout.screws) {
      const { at, onLine, sheet, connection } = screw;
      const member = "member" in screw ? screw.member : undefined;
      const framing = member === undefined ? undefined : layout.members[member].section;
      const fastening = known.get(framing) ?? this.fastening(connection, framing);
      known.set(framing, fastening);
      const under = "member" in screw ? this.tapOf(screw.member, onLine) : membranes[screw.otherSheet].tapAt(...onLine);
      this.fasten(
        { fastening, at, member, sheet },
        relative(membranes[sheet].tapAt(...onLine), under),
        sheathing.faces,
      );
    }
  }

  /** Each joint is a pin: its screws, and the bearing of the member's end. */
  private joinFraming(): void {
    const fastening = this.fastening("frame");
    for (const { at, member, onto, screws } of this.layout.joints) {
      const own = this.layout.members[member];
      const shift = relative(this.tapOf(member, at), this.tapOf(onto, at));
      const inwards = isNear(at[0], own.from[0]) && isNear(at[1], own.from[1]) ? 1 : -1;
      this.fasten({ fastening, at, member }, shift, screws);
      this.add(new LineSpring(shift, isUpright(own) ? [0, inwards] : [inwards, 0], BEARING));
    }
  }

  private holdDown(): void {
    const { wall, layout } = this;
    const { stiffness, at } = wall.holdDowns;
    layout.members.forEach(({ role, from, to }, member) => {
      if (role !== "chord" && !(role === "jamb" && at === "segments")) return;
      const foot = relative(this.tapOf(member, from), ON_GROUND);
      const head = relative(this.tapOf(1, to), this.tapOf(member, to));
      for (const shift of [foot, head]) {
        this.add(new LineSpring(shift, UP, { pulled: stiffness, pushed: 0 }));
        this.add(new LineSpring(shift, ALONG, { pulled: stiffness, pushed: stiffness }));
      }
    });

    const divisions = this.beams[0]?.plan.divisions;
    if (divisions === undefined) return;
    const onFloor = (x: number, pulled: number, pushed: number) =>
      this.add(new LineSpring(relative(this.tapOf(0, [x, 0]), ON_GROUND), UP, { pulled, pushed }));
    for (let node = 0; node <= divisions; node++) onFloor((node * wall.width) / divisions, 0, BEARING.pushed);
    const feet = layout.joints.flatMap(({ at: [x], onto }) => (onto === 0 ? x : [])).sort((a, b) => a - b);
    feet.slice(1).forEach((x, bay) => onFloor((feet[bay] + x) / 2, wall.anchors.stiffness, 0));
  }
}
