import type { FireProtectionResult, FireResistanceResult } from "@fixity/engine";
import { formatList } from "@fixity/model";
import { DEGREES, memberTarget, MINUTES, type PathGauges } from "../path/path-tables";
import { roundedColumn, textColumns, type Table } from "../table";

export function protectionTable({ groups }: FireProtectionResult, { movement }: PathGauges): Table {
  return {
    title: "Protection",
    note: "The least thickness: with a millimetre less on any one group, the frame falls short.",
    columns: [
      ...textColumns("Group"),
      roundedColumn("Thickness", movement.unit),
      { title: "Section factor", unit: "1/m", figures: 0 },
      DEGREES("At the required time"),
      ...textColumns("Members"),
    ],
    rows: groups.map(({ group, thickness, sectionFactor, temperature, members }) => ({
      cells: [group, movement.read(thickness), sectionFactor, temperature, formatList(members)],
      target: memberTarget(members[0]),
    })),
  };
}

export function furnaceLimitsTable({ deflectionLimits }: FireResistanceResult, { movement }: PathGauges): Table {
  return {
    title: "Deflection limits",
    note: "Those of a furnace test: span/20 for a beam, and a shortening of height/100 for a column. Passing one is not collapse.",
    columns: [
      ...textColumns("Member", "Limit on"),
      roundedColumn("Limit", movement.unit),
      MINUTES("Passed at"),
      DEGREES("Temperature"),
    ],
    rows: deflectionLimits.map(({ member, kind, limit, time, temperature }) => ({
      cells: [member, kind, movement.read(limit), time, temperature],
      target: memberTarget(member),
    })),
  };
}
