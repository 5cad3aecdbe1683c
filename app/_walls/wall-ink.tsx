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
function memberBox(wall: Wall, member: FramingMember, paper: Paper) {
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

function ribsOf({ sheathing }: Wall, { sheets }: WallLayout): [WallPoint, WallPoint][] {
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
function holdDownsOf({ width, openings, holdDowns }: Wall): [x: number, side: number][] {
  const jambs = openings.flatMap(({ x, width: across }): [number, number][] => [
    [x, -1],
    [x + across, 1],
  ]);
  const inside = holdDowns.at === "segments" ? jambs.filter(([x]) => x > 1e-6 && x < width - 1e-6) : [];
  return [[0, 1], [width, -1], ...inside];
}

export function WallInk({ wall, layout, paper }: { wall: Wall; layout: WallLayout; paper: Paper }) {
  const { width, height, sheathing, straps, screws, stud, chords } = wall;
  const place = (point: WallPoint) =>
    paper
      .at(point)
      .map((value) => value.toFixed(1))
      .join(" ");
  const lines = (pairs: WallPoint[][]) => pairs.map((points) => `M${points.map(place).join("L")}`).join("");
  const dots = (connection: string) =>
    layout.screws.flatMap((screw) => (screw.connection === connection ? `M${place(screw.at)}h0` : [])).join("");
  const dot = Math.max(1.2, Math.min(4, 0.45 * paper.scale * screws.edgeSpacing, 0.02 * paper.scale));
  const isBoard = sheathing?.type === "osb" || sheathing?.type === "plywood" || undefined;
  return (
    <>
      {layout.members.map((member, index) => (
        <rect key={index} data-wall="member" {...memberBox(wall, member, paper)} />
      ))}
      {layout.sheets.map(({ left, right, bottom, top }, index) => (
        <rect
          key={index}
          data-wall="sheet"
          data-board={isBoard}
          {...boxOf(paper, left, bottom, right - left, top - bottom)}
        />
      ))}
      <path data-wall="ribs" d={lines(ribsOf(wall, layout))} />
      {straps && (
        <path
          data-wall="strap"
          strokeWidth={paper.scale * straps.width}
          d={lines([
            [
              [0, 0],
              [width, height],
            ],
            [
              [width, 0],
              [0, height],
            ],
          ])}
        />
      )}
      {holdDownsOf(wall).map(([x, side]) => {
        const foot = x + side * chords.studs * stud.flange;
        const outline: WallPoint[] = [
          [foot, 0.03],
          [foot + side * 0.07, 0.03],
          [foot, 0.25],
        ];
        return <path key={`${x} ${side}`} data-wall="hold-down" d={lines([outline])} />;
      })}
      <path data-wall="screws" strokeWidth={dot} d={dots("sheet")} />
      <path data-wall="seam-screws" strokeWidth={dot} d={dots("seam")} />
    </>
  );
}
