import { narrowestStrip, SHEET_TOLERANCE } from "@fixity/model";
import type { Sheathing, Wall } from "@fixity/model";
import { isLapped, isUpright, jointLevels, multiplesWithin, openingAt, solidSpans, stripEdges, TOUCH } from "./framing";
import type { FramingMember, WallSheet } from "./types";

/** Sheets are laid from the left, and each is cut back to the last stud that it reaches. */
function jointLines(wall: Wall, sheathing: Sheathing, members: FramingMember[], left: number, right: number): number[] {
  const reach = (sheathing.orientation === "vertical" ? sheathing.sheetWidth : sheathing.sheetLength) ?? Infinity;
  if (isLapped(wall, "vertical"))
    return multiplesWithin(reach, 0, right - left, narrowestStrip(wall)).map((x) => left + x);
  const studs = [...new Set(members.filter(isUpright).map(({ from }) => from[0]))].sort((a, b) => a - b);
  const lines = [];
  for (let start = left; right - start > reach * SHEET_TOLERANCE;) {
    const ahead = studs.filter((x) => x > start + TOUCH && x < right - TOUCH);
    if (ahead.length === 0) break;
    start = ahead.findLast((x) => x - start <= reach * SHEET_TOLERANCE) ?? ahead[0];
    lines.push(start);
  }
  return lines;
}

/** Sheets stop at the jambs, so an opening is a gap between them. */
export function sheetsOf(wall: Wall, members: FramingMember[]): WallSheet[] {
  const { sheathing } = wall;
  if (!sheathing) return [];
  const pairs = (cuts: number[]) => cuts.slice(1).map((end, index) => [cuts[index], end]);
  return pairs(stripEdges(wall)).flatMap(([start, end]) => {
    const columns = pairs([start, ...jointLines(wall, sheathing, members, start, end), end]);
    const rows = solidSpans(wall, openingAt(wall, (start + end) / 2)).flatMap(([foot, head]) =>
      pairs([foot, ...jointLevels(wall, foot, head), head]),
    );
    return columns.flatMap(([left, right]) => rows.map(([bottom, top]) => ({ left, right, bottom, top })));
  });
}
