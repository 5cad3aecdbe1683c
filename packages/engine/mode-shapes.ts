import type { LocalDisplacement } from "@fixity/frame";
import { DIMENSIONS, norm, toGlobal } from "@fixity/model";
import type { Member } from "@fixity/model";
import type { Context } from "./context";
import type { MemberShape } from "./frame-result";
import { intervalsFor, shapeAt, stationsOf } from "./stations";

/** A mode for drawing, scaled so that its greatest displacement is 1. */
export function modeShapes(context: Context, fields: [Member, LocalDisplacement][]): Record<string, MemberShape> {
  const intervals = intervalsFor(context.model);
  const shapes = fields.map(([member, displacement]) => {
    const pieces = Math.max(...displacement.map((field) => field.pieces.length));
    const stations = stationsOf(Math.max(intervals, Math.min(8 * pieces, 200) * Number(pieces > 1)));
    return { member, displacement, stations };
  });

  let peak = 0;
  for (const { member, displacement, stations } of shapes)
    for (const { at } of stations) {
      const move = toGlobal(member.axes, [displacement[0].at(at), displacement[1].at(at), displacement[2].at(at)]);
      const size = norm(move);
      // The sign makes the peak's main component positive.
      if (size > Math.abs(peak) * (1 + 1e-9))
        peak = size * Math.sign(move.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a)));
    }

  const toLength = context.converter(DIMENSIONS.length);
  const normalised = (value: number) => (Math.abs(value / peak) < 1e-7 ? 0 : value / peak);
  return Object.fromEntries(
    shapes.map(({ member, displacement, stations }) => [
      member.id,
      shapeAt(member, displacement, stations, toLength, normalised),
    ]),
  );
}
