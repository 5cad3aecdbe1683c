import { narrowestStrip } from "@fixity/model";
import type { Opening, Wall } from "@fixity/model";
import type { FramingJoint, FramingMember, WallPoint } from "./types";

export const TOUCH = 1e-6;
export const isNear = (a: number, b: number) => Math.abs(a - b) < TOUCH;
export const isUpright = ({ from, to }: FramingMember) => isNear(from[0], to[0]);

export const passesThrough = ({ from, to }: FramingMember, [x, y]: WallPoint) =>
  x > from[0] - TOUCH && x < to[0] + TOUCH && y > from[1] - TOUCH && y < to[1] + TOUCH;

export const openingAt = ({ openings }: Wall, x: number) =>
  openings.find((opening) => x > opening.x + TOUCH && x < opening.x + opening.width - TOUCH);

/** The heights between which there is wall, above and below an opening. */
export function solidSpans({ height }: Wall, opening: Opening | undefined): [number, number][] {
  if (!opening) return [[0, height]];
  const spans: [number, number][] = [
    [0, opening.sill],
    [opening.sill + opening.height, height],
  ];
  return spans.filter(([bottom, top]) => top - bottom > TOUCH);
}

/** The wall's ends and its jambs, from left to right. */
export const stripEdges = ({ width, openings }: Wall) =>
  [0, ...openings.flatMap(({ x, width: across }) => [x, x + across]), width].filter(
    (x, index, all) => index === 0 || !isNear(x, all[index - 1]),
  );

/** The multiples of `step` that lie between two bounds, and at least `margin` from each. */
export function multiplesWithin(step: number, from: number, to: number, margin: number): number[] {
  const found = [];
  for (let index = Math.ceil((from + margin - TOUCH) / step); index * step < to - margin + TOUCH; index++)
    found.push(index * step);
  return found;
}

/** The heights at which sheets meet, between two heights. */
export function jointLevels(wall: Wall, bottom: number, top: number): number[] {
  const { sheathing } = wall;
  const step = sheathing?.orientation === "horizontal" ? sheathing.sheetWidth : sheathing?.sheetLength;
  return step ? multiplesWithin(step, bottom, top, narrowestStrip(wall)) : [];
}

/** Side laps of corrugated sheet are screwed to each other. Every other joint needs a member behind it. */
export const isLapped = ({ sheathing }: Wall, joints: "vertical" | "horizontal") =>
  sheathing?.type === "corrugated-steel" && sheathing.orientation === joints;

function blockingLevels(wall: Wall, bottom: number, top: number): number[] {
  const margin = narrowestStrip(wall);
  const backing = isLapped(wall, "horizontal") ? [] : jointLevels(wall, bottom, top);
  const rows = wall.blocking ? multiplesWithin(wall.height / (wall.blocking.rows + 1), bottom, top, margin) : [];
  return [...backing, ...rows.filter((row) => backing.every((level) => Math.abs(level - row) > margin))];
}

export function frameOf(wall: Wall): FramingMember[] {
  const { width, height, stud, track, chords } = wall;
  const level = (role: FramingMember["role"], y: number, left: number, right: number, section = track) =>
    ({ role, from: [left, y], to: [right, y], section, channels: 1 }) satisfies FramingMember;
  const upright = (role: FramingMember["role"], x: number, [bottom, top]: number[], channels = 1) =>
    ({ role, from: [x, bottom], to: [x, top], section: stud, channels }) satisfies FramingMember;

  const edges = stripEdges(wall);
  const members: FramingMember[] = [
    level("track", 0, 0, width),
    level("track", height, 0, width),
    ...edges.map((x) => upright(isNear(x, 0) || isNear(x, width) ? "chord" : "jamb", x, [0, height], chords.studs)),
  ];
  edges.slice(1).forEach((right, index) => {
    const left = edges[index];
    const opening = openingAt(wall, (left + right) / 2);
    const studs = multiplesWithin(wall.studSpacing, left, right, narrowestStrip(wall));
    const posts = [left, ...studs, right];
    for (const [bottom, top] of solidSpans(wall, opening)) {
      if (bottom > TOUCH) members.push(level("header", bottom, left, right));
      if (top < height - TOUCH) members.push(level("sill", top, left, right));
      members.push(...studs.map((x) => upright(opening ? "short-stud" : "stud", x, [bottom, top])));
      for (const y of blockingLevels(wall, bottom, top))
        members.push(...posts.slice(1).map((x, bay) => level("blocking", y, posts[bay], x, wall.blocking?.section)));
    }
  });
  return members;
}

/** One screw goes through each flange of each channel. */
export const jointsOf = (members: FramingMember[]): FramingJoint[] =>
  members.flatMap((own, member) =>
    own.role === "track"
      ? []
      : [own.from, own.to].map((at) => ({
          at,
          member,
          onto: members.findIndex((other) => isUpright(other) !== isUpright(own) && passesThrough(other, at)),
          screws: 2 * own.channels,
        })),
  );
