/** An end plate and the beam behind it, in tension. */
import type { BoltedPlate, Plate, Rolled } from "@fixity/model";
import type { Sheet } from "../working/sheet";
import { EN } from "./basis";
import { ACROSS_WELD, fullStrengthThroat, weldSection } from "./fasteners";
import { markRows } from "./side";
import type { Limit, Side } from "./side";
import { tStub } from "./t-stub";
import { extensionLengths, groupsOf, rowsText } from "./yield-lines";

interface Given {
  joint: BoltedPlate;
  /** The plate in hand, where a splice has two. */
  plate: Plate;
  name: string;
  beam: Rolled;
  side: Side;
  depths: number[];
  /** From the bolts to the edge of what the plate is bolted to. */
  otherEdge: number;
}

/** Needs `w`, `bp`, the throats `af` and `aw`, and `up`, the plate's projection on the tension side. */
export function plateInTension(parent: Sheet, { joint, plate, name, beam, side, depths, otherEdge }: Given) {
  const sheet = parent.section(name[0].toUpperCase() + name.slice(1), `${EN} table 6.6`);
  const on = (part: Parameters<typeof markRows>[0], first: number, last: number) => ({
    first,
    last,
    mark: markRows(part, side, depths.slice(first, last + 1)),
  });
  const m = sheet.find("length", "m = (w - twb)/2 - 0.8*sqrt(2)*aw", `${EN} figure 6.10`);
  sheet.find("length", "e = (bp - w)/2", `${EN} figure 6.10`);
  sheet.given("length", { ec: otherEdge }).find("length", "emin = min(e, ec)", `${EN} figure 6.8`);
  const limits: Limit[] = [];
  const welds: Limit[] = [];
  const stiffness = new Map<number, { leff_p: number; mp: number }>();

  const weld = (title: string, a: number, thickness: number) => {
    const own = weldSection(sheet, title, beam.steel, plate.steel).given("length", { a });
    // A weld as strong as what it joins cannot govern.
    if (a >= fullStrengthThroat(own, thickness, beam.steel)) return Infinity;
    return own.find("perLength", `fw_Rd = ${ACROSS_WELD}`);
  };
  const flangeWeld = weld("flange weld", sheet.read("length", "af"), beam.tf) * (2 * beam.b - beam.tw - 2 * beam.r);
  const webWeld = 2 * weld("web weld", joint.welds.web, beam.tw);

  const firstInner = depths[0] < 0 ? 1 : 0;
  if (firstInner) {
    const row = sheet.section("row 1, in the extension").given("length", { x: -depths[0] });
    const mp = row.find("length", "m = x - 0.8*sqrt(2)*af", `${EN} figure 6.10`);
    row.given("length", { emin: row.find("length", "ex = up - x", `${EN} figure 6.10`) });
    stiffness.set(0, { leff_p: extensionLengths(row), mp });
    limits.push({
      name: `${name}, row 1`,
      ...on("plate", 0, 0),
      ...tStub(row, { flange: plate, bolts: 2, method: joint.method }),
    });
    welds.push({ name: "flange weld", ...on("flange-weld", 0, 0), resistance: flangeWeld });
  }

  const toWeld = beam.tf + 0.8 * Math.SQRT2 * sheet.read("length", "af");
  const alpha = side.name === "Hogging" ? joint.alpha : undefined;
  const inner = depths
    .slice(firstInner)
    .map((depth, place) => ({ index: firstInner + place, depth, ...(place === 0 && { m2: depth - toWeld, alpha }) }));
  const { groups, shortest } = groupsOf(sheet, [inner]);
  for (const [index, leff_p] of shortest) stiffness.set(index, { leff_p, mp: m });
  for (const { first, last, sheet: group } of groups) {
    const rows = rowsText(first, last);
    const bending = tStub(group, { flange: plate, bolts: 2 * (last - first + 1), method: joint.method });
    limits.push({ name: `${name}, ${rows}`, ...on("plate", first, last), ...bending });
    const web = group.find("force", "Ft_wb_Rd = leff_1*twb*fyb/gammaM0", `${EN} 6.2.6.8`);
    limits.push({ name: `beam web in tension, ${rows}`, ...on("beam-web", first, last), resistance: web });
    const alongWeb = webWeld * group.read("length", "leff_1");
    // The row under the flange can shed its force to the flange's weld, which it shares with the row above.
    if (first > firstInner)
      welds.push({ name: `web weld, ${rows}`, ...on("web-weld", first, last), resistance: alongWeb });
    else {
      const shared = Math.min(flangeWeld, beam.b * beam.tf * beam.steel.fy) + Math.min(alongWeb, web);
      if (Math.min(flangeWeld, alongWeb) < Infinity)
        welds.push({
          name: `flange and web welds, ${rowsText(0, last)}`,
          ...on(flangeWeld < Infinity ? "flange-weld" : "web-weld", 0, last),
          resistance: shared,
        });
    }
  }

  const spring = (row: Sheet, index: number, symbol: string) => {
    row
      .given("length", { tp: plate.thickness, ...stiffness.get(index) })
      .find("length", `${symbol} = 0.9*leff_p*tp^3/mp^3`);
    return symbol;
  };
  return { limits: [...limits, ...welds.filter(({ resistance }) => resistance < Infinity)], spring };
}
