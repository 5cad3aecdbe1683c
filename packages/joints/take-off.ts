/** What a joint is made of, in the terms that it is priced by. */
import type { Bolt, JointParts, OnColumn, Rolled, Welds } from "@fixity/model";

export interface TakeOff {
  /** In m³: plates and angles, and the metal of welds made in the shop and on site. */
  plates: number;
  welds: number;
  siteWelds: number;
  /** As so many M20: each counts by its diameter. */
  bolts: number;
  /** Plates that are fitted into the column. Their steel and welds are among the above. */
  stiffeners: number;
}

const NOTHING: TakeOff = { plates: 0, welds: 0, siteWelds: 0, bolts: 0, stiffeners: 0 };

const asM20 = ({ d }: Bolt, count: number) => (count * d) / 0.02;
/** A fillet's section is the square of its throat. Both faces of each flange and of the web are welded. */
const allRound = ({ b, h, tf }: Rolled, { flange, compressionFlange, web }: Welds) =>
  2 * b * (flange ** 2 + compressionFlange ** 2) + 2 * (h - 2 * tf) * web ** 2;

function ownParts(parts: JointParts, member: Rolled): Partial<TakeOff> {
  switch (parts.type) {
    case "welded":
      return { siteWelds: allRound(member, parts.welds) };
    case "end-plate":
    case "splice": {
      const { plate, bolts, welds } = parts;
      const other = parts.type === "splice" ? (parts.otherPlate ?? plate) : parts.backingPlates;
      return {
        plates: (plate.thickness + (other?.thickness ?? 0)) * plate.width * (member.h + plate.above + plate.below),
        welds: (parts.type === "splice" ? 2 : 1) * allRound(member, welds),
        bolts: asM20(bolts, 2 * (bolts.tensionRows.length + bolts.shearRows.length)),
      };
    }
    case "fin-plate": {
      const { plate, bolts, weld } = parts;
      const plates = plate.thickness * plate.width * plate.length;
      return { plates, welds: 2 * plate.length * weld ** 2, bolts: asM20(bolts, bolts.count) };
    }
    case "flange-cleats":
    case "web-angles": {
      const { h, b, thickness, length } = parts.type === "web-angles" ? parts.angles : parts.cleats;
      const count = parts.type === "web-angles" ? 3 * parts.bolts.count : 4 * (1 + parts.bolts.beamRows.length);
      return { plates: 2 * (h + b - thickness) * thickness * length, bolts: asM20(parts.bolts, count) };
    }
    case "contact-plate":
      return { plates: parts.plate.thickness * parts.plate.height * member.b };
    case "base": {
      const { plate, anchors, welds } = parts;
      const plates = plate.thickness * plate.width * plate.length;
      return { plates, welds: allRound(member, welds), bolts: asM20(anchors, 4) };
    }
  }
}

function inColumn({ stiffeners, doubler }: OnColumn, beam: Rolled, column: Rolled): TakeOff {
  const found = { ...NOTHING };
  const between = column.h - 2 * column.tf;
  if (stiffeners) {
    const { thickness, width, weld, at, diagonal } = stiffeners;
    const pairs = [between, ...(at === "both" ? [between] : []), ...(diagonal ? [Math.hypot(between, beam.h)] : [])];
    for (const length of pairs) {
      found.stiffeners += 2;
      found.plates += 2 * thickness * width * length;
      found.welds += 4 * (length + 2 * width) * weld ** 2;
    }
  }
  if (doubler) {
    const { thickness, width, sides } = doubler;
    found.stiffeners += sides;
    found.plates += sides * thickness * width * (beam.h + width);
    found.welds += sides * (beam.h + 2 * width) * thickness ** 2;
  }
  return found;
}

/** `share` is this joint's part of what is in the column: a half, where the beam across it has the same. */
export function takeOff(parts: JointParts, { beam, column }: { beam?: Rolled; column?: Rolled }, share = 1): TakeOff {
  const member = beam ?? column;
  const found = { ...NOTHING, ...(member && ownParts(parts, member)) };
  const shared = "beta" in parts && beam && column ? inColumn(parts, beam, column) : NOTHING;
  for (const key of Object.keys(found) as (keyof TakeOff)[]) found[key] += share * shared[key];
  return found;
}
