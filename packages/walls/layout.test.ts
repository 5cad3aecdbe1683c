import fc from "fast-check";
import { expect, test } from "vitest";
import { wallOf } from "@/tests/support/walls";
import { layOut } from "./layout";

const roles = ({ members }, role) => members.filter((member) => member.role === role);
const OSB = { type: "osb", thickness: 11, sheetWidth: 1200 };
const CORRUGATED = {
  type: "corrugated-steel",
  thickness: 0.5,
  sheetWidth: 1035,
  material: "sheet",
  profile: { pitch: 115, height: 20, K: 0.1 },
};

test("one sheet has 48 edge screws at 152.4 mm, and 7 on its middle stud", () => {
  const { screws, sheets } = layOut(wallOf({ screws: { edgeSpacing: 152.4 } }));
  expect(sheets).toHaveLength(1);
  expect([true, false].map((edge) => screws.filter(({ isEdge }) => isEdge === edge).length)).toEqual([48, 7]);
});

test("a stud under a joint takes a row of screws from each sheet", () => {
  const { screws, sheets } = layOut(wallOf({ width: 1830 }));
  expect(sheets.map(({ right }) => right)).toEqual([1.22, 1.83]);
  expect(screws.filter(({ onLine }) => Math.abs(onLine[0] - 1.22) < 1e-9)).toHaveLength(2 * 25);
});

test("a window has doubled jambs, a header, a sill and short studs, and interrupts the blocking", () => {
  const openings = { W: { type: "window", x: 1200, width: 1200, height: 1000, sill: 1000 } };
  const layout = layOut(wallOf({ width: 3600, studSpacing: 600, sheathing: OSB, blocking: {}, openings }));
  expect(["jamb", "header", "sill", "short-stud", "blocking"].map((role) => roles(layout, role).length)).toEqual([
    2, 1, 1, 2, 4,
  ]);
  expect(roles(layout, "jamb")[0].channels).toBe(2);
});

test("corrugated sheets are stitched along their laps", () => {
  const wall = wallOf({ width: 3600, studSpacing: 600, sheathing: CORRUGATED, screws: { seamSpacing: 200 } });
  const { sheets, screws } = layOut(wall);
  expect(sheets.map(({ top, bottom }) => Math.round(1e3 * (top - bottom)))).toEqual([1035, 1035, 370]);
  expect(screws.filter(({ connection }) => connection === "seam")).toHaveLength(2 * 18);
});

test("sheets cover all but the opening, every screw is in its sheet, and every member is held at both ends", () => {
  const given = fc.record({
    x: fc.oneof(fc.constantFrom(0, 2700), fc.integer({ min: 90, max: 2600 })),
    sill: fc.integer({ min: 90, max: 1300 }),
    studSpacing: fc.integer({ min: 300, max: 610 }),
    sheathing: fc.constantFrom(OSB, CORRUGATED),
    orientation: fc.constantFrom("vertical", "horizontal"),
  });
  const holds = ({ x, sill, studSpacing, sheathing, orientation }) => {
    const openings = { W: { type: "window", x, width: 900, height: 1000, sill } };
    const blocking = { screwSpacing: 200 };
    const { sheets, screws, joints } = layOut(
      wallOf({ width: 3600, studSpacing, sheathing: { ...sheathing, orientation }, blocking, openings }),
    );
    const area = sheets.reduce((sum, { left, right, bottom, top }) => sum + (right - left) * (top - bottom), 0);
    expect(area).toBeCloseTo(3.6 * 2.44 - 0.9, 9);
    expect(joints.filter(({ onto }) => onto < 0)).toEqual([]);
    const isOutside = ({ at: [across, up], sheet }) => {
      const { left, right, bottom, top } = sheets[sheet];
      return across < left - 1e-9 || across > right + 1e-9 || up < bottom - 1e-9 || up > top + 1e-9;
    };
    expect(screws.filter(isOutside)).toEqual([]);
    expect(new Set(screws.map(({ sheet }) => sheet)).size).toBe(sheets.length);
  };
  fc.assert(fc.property(given, holds), { seed: 8, numRuns: 40 });
});
