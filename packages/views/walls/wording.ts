import { formatNumber, type Sheathing, type Units, type Wall } from "@fixity/model";
import { jointGauges, SI } from "../joints/units";
import { counted } from "../numbers";

export const SHEATHING_NAMES: Record<Sheathing["type"], string> = {
  "flat-steel": "flat steel",
  "corrugated-steel": "corrugated steel",
  osb: "OSB",
  plywood: "plywood",
};

export function describeWall({ width, height, sheathing, straps, openings }: Wall, units: Units): string {
  const { read, text } = jointGauges(units, SI).size;
  return [
    `${formatNumber(read(width))} × ${text(height)}`,
    sheathing && `${text(sheathing.thickness)} ${SHEATHING_NAMES[sheathing.type]}`,
    straps && "straps",
    openings.length > 0 && counted(openings.length, "opening"),
  ]
    .filter(Boolean)
    .join(", ");
}
