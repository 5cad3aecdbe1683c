import type { Wall } from "@fixity/model";
import { isLapped, isNear, isUpright, passesThrough, stripEdges, TOUCH } from "./framing";
import type { FramingMember, WallPoint, WallScrew, WallSheet } from "./types";

/** Equal intervals, at most 2 % wider than asked: 2440 mm takes eight at "300". */
export const intervals = (length: number, spacing: number) =>
  Math.max(1, Math.round(length / spacing), Math.ceil(length / spacing / 1.02));

/** From one end to the other, both included. */
function stations(from: number, to: number, spacing: number): number[] {
  const count = intervals(to - from, spacing);
  return Array.from({ length: count + 1 }, (_, index) => from + ((to - from) * index) / count);
}

const between = (points: number[]) => points.slice(1).map((point, index) => (points[index] + point) / 2);

function sheetScrews(wall: Wall, members: FramingMember[], sheets: WallSheet[], sheet: number): WallScrew[] {
  const { left, right, bottom, top } = sheets[sheet];
  const { edgeSpacing, trackSpacing, fieldSpacing, seamSpacing, edgeDistance } = wall.screws;
  const inset = (value: number, from: number, to: number) => {
    const margin = Math.min(edgeDistance, (to - from) / 4);
    return from + margin + ((value - from) * (to - from - 2 * margin)) / (to - from);
  };
  const [insetX, insetY] = [(x: number) => inset(x, left, right), (y: number) => inset(y, bottom, top)];
  const behind = members.flatMap((member, index) => {
    const { from, to } = member;
    const touches = from[0] < right + TOUCH && to[0] > left - TOUCH && from[1] < top + TOUCH && to[1] > bottom - TOUCH;
    return touches ? [{ ...member, index }] : [];
  });
  const screws: WallScrew[] = [];
  const taken = new Set<string>();
  /** Where members cross, the screw goes into the first: a track, then a chord or jamb. */
  const drive = (onLine: WallPoint, at: WallPoint, isEdge: boolean) => {
    const key = onLine.map((value) => Math.round(value * 1e5)).join();
    const member = behind.find((candidate) => passesThrough(candidate, onLine))?.index;
    if (member === undefined || taken.has(key)) return;
    taken.add(key);
    screws.push({ connection: "sheet", at, onLine, sheet, member, isEdge });
  };
  const stitch = (onLine: WallPoint, otherSheet: number) =>
    screws.push({ connection: "seam", at: onLine, onLine, sheet, otherSheet });

  const inColumn = (test: (other: WallSheet) => boolean) =>
    isLapped(wall, "horizontal") ? sheets.findIndex((other) => isNear(other.left, left) && test(other)) : -1;
  const inRow = (x: number, test: (other: WallSheet) => boolean) =>
    isLapped(wall, "vertical") && !stripEdges(wall).some((edge) => isNear(edge, x))
      ? sheets.findIndex((other) => isNear(other.bottom, bottom) && test(other))
      : -1;
  const laps = {
    bottom: inColumn((other) => isNear(other.top, bottom)),
    top: inColumn((other) => isNear(other.bottom, top)),
    left: inRow(left, (other) => isNear(other.right, left)),
    right: inRow(right, (other) => isNear(other.left, right)),
  };

  for (const side of ["bottom", "top"] as const) {
    const y = sheets[sheet][side];
    const spacing = isNear(y, 0) || isNear(y, wall.height) ? trackSpacing : edgeSpacing;
    if (laps[side] < 0) for (const x of stations(left, right, spacing)) drive([x, y], [insetX(x), insetY(y)], true);
    else if (side === "top") for (const x of between(stations(left, right, seamSpacing))) stitch([x, y], laps.top);
  }
  for (const side of ["left", "right"] as const) {
    const x = sheets[sheet][side];
    if (laps[side] < 0) for (const y of stations(bottom, top, edgeSpacing)) drive([x, y], [insetX(x), insetY(y)], true);
    else if (side === "right") for (const y of between(stations(bottom, top, seamSpacing))) stitch([x, y], laps.right);
  }
  for (const member of behind) {
    const [x, y] = member.from;
    const isUnderLap = laps.left >= 0 && isNear(x, left);
    if (isUpright(member) && (x > left + TOUCH || isUnderLap) && x < right - TOUCH) {
      const heights = stations(bottom, top, fieldSpacing).slice(laps.bottom < 0 ? 1 : 0, laps.top < 0 ? -1 : undefined);
      for (const height of heights) drive([x, height], [x, insetY(height)], false);
    }
    const spacing = wall.blocking?.screwSpacing;
    if (member.role === "blocking" && spacing && y > bottom + TOUCH && y < top - TOUCH)
      for (const along of between(stations(x, member.to[0], spacing)))
        if (along >= left && along < right) drive([along, y], [along, y], false);
  }
  return screws;
}

export const screwsOf = (wall: Wall, members: FramingMember[], sheets: WallSheet[]) =>
  sheets.flatMap((_, sheet) => sheetScrews(wall, members, sheets, sheet));
