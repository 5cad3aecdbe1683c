import type { Wall } from "@fixity/model";
import { isUpright, type FramingMember, type WallLayout, type WallPoint } from "@fixity/walls";

export interface Size {
  width: number;
  height: number;
}

/** From metres on the wall to pixels. */
export interface Paper {
  scale: number;
  at: (point: WallPoint) => WallPoint;
}

/** Margins are in pixels: at each side, and above and below. */
export function paperFor({ width, height }: Wall, size: Size, [side, above, below]: number[]): Paper {
  const scale = Math.max(1, Math.min((size.width - 2 * side) / width, (size.height - above - below) / height));
  const left = (size.width - scale * width) / 2;
  const foot = above + (size.height - above - below + scale * height) / 2;
  return { scale, at: ([x, y]) => [left + scale * x, foot - scale * y] };
}

export function boxOf({ at, scale }: Paper, left: number, bottom: number, across: number, up: number) {
  const [x, y] = at([left, bottom + up]);
  return { x, y, width: scale * across, height: scale * up };
}

/** The layout has members on the outline of the wall and of its openings. Here they lie inside the wall, as built. */
export function memberBox(wall: Wall, member: FramingMember, paper: Paper) {
  const { role, from, to, section, channels } = member;
  const breadth = channels * section.flange;
  const [x, y] = from;
  if (!isUpright(member)) {
    const below = role === "blocking" ? 0.5 : role === "sill" || (role === "track" && y > 0) ? 1 : 0;
    return boxOf(paper, x, y - below * breadth, to[0] - x, breadth);
  }
  const isLeftJamb = wall.openings.some((opening) => Math.abs(opening.x - x) < 1e-6);
  const before = role === "chord" ? Number(x > 0) : role === "jamb" ? Number(isLeftJamb) : 0.5;
  return boxOf(paper, x - before * breadth, y, breadth, to[1] - y);
}

export function ribsOf({ sheathing }: Wall, { sheets }: WallLayout): [WallPoint, WallPoint][] {
  if (sheathing?.type !== "corrugated-steel") return [];
  const { pitch } = sheathing.profile;
  const across = (from: number, to: number) =>
    Array.from({ length: Math.floor((to - from) / pitch) }, (_, index) => from + (index + 0.5) * pitch);
  return sheets.flatMap(({ left, right, bottom, top }) =>
    sheathing.orientation === "horizontal"
      ? across(bottom, top).map((y): [WallPoint, WallPoint] => [
          [left, y],
          [right, y],
        ])
      : across(left, right).map((x): [WallPoint, WallPoint] => [
          [x, bottom],
          [x, top],
        ]),
  );
}

/** Each hold-down's place, and the side of it on which the wall lies. */
export function holdDownsOf({ width, openings, holdDowns }: Wall): [x: number, side: number][] {
  const jambs = openings.flatMap(({ x, width: across }): [number, number][] => [
    [x, -1],
    [x + across, 1],
  ]);
  const inside = holdDowns.at === "segments" ? jambs.filter(([x]) => x > 1e-6 && x < width - 1e-6) : [];
  return [[0, 1], [width, -1], ...inside];
}
