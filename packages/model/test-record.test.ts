import { expect, test } from "vitest";
import { decodeRecord, readTestRecord } from "./test-record";

const read = (text) => readTestRecord(text, { length: "mm", force: "kN" });

test.each([
  ["no heading", "0,0\n4,8.5\n12,16"],
  ["a space after each comma", "0, 0\n4, 8.5\n12, 16"],
  ["aligned columns", "  d (mm)   F (kN)\n  0     0\n  4     8.5\n 12    16\n"],
  ["spaces and decimal commas", "0 0\n4 8,5\n12 16"],
  ["a mark, a title and empty rows", "\uFEFFWall 7;\r\n;\r\nWeg [mm];Kraft [kN]\r\n0;0\r\n4;8,5\r\n;\r\n12;16\r\n"],
  ["quotes, and other units", '"Displacement (m)","Force (N)"\n"0","0"\n"4e-3","8500"\n"0.012","16000"'],
  ["the force first, known by its name", "Load,Displacement\n0,0\n8.5,4\n16,12"],
  ["the force first, known by its unit", "A_kN,B_mm\n0,0\n8.5,4\n16,12"],
  ["units on a line of their own", "Time\tLoad\tLVDT\ns\tN\tmm\n0\t0\t0\n1\t8500\t4\n2\t16000\t12"],
  ["an empty first column, and a column of notes", ",d (mm),F (kN),note\n,0,0,start\n,4,8.5,\n,12,16,peak"],
])("a record with %s", (_, text) => {
  expect(read(text).flat()).toEqual([0, 0, 0.004, 8500, 0.012, 16000].map((value) => expect.closeTo(value, 12)));
});

test.each([
  ["d;F\n0;0\n4;8,000\n12;16,830", 'line 3: "8,000" may have a thousands separator'],
  ["0;0\n1;850\n12;16.830", 'line 3: "16.830" may have a thousands separator'],
  ['0,0\n4.5,"8,000"', "line 2: commas and points are mixed"],
  ["0,0\n4,8\n12,16,5", "line 3: expected a displacement and a force"],
  ["0,0\n4,\n12,16", "line 2: expected a displacement and a force"],
  ["d,F\n2,n/a\n4,8\n12,16", "line 2: expected two numbers"],
  ["d (mm),F (kN)\n#N/A,0\n4,8\n12,16", "line 2: expected two numbers"],
  ["0,0,0\n1,4,8", "there are 3 columns"],
  ["Top (mm),Foot (mm),Force (kN)\n0,0,0\n1,4,8", '"Top (mm)" and "Foot (mm)" could each be the displacement'],
  ["Drift (%),Force (kN)\n0,0\n1,4", '"Drift (%)" does not give the displacement'],
  ["d (mm),Force (t)\n0,0\n1,4", '"Force (t)" does not give the force'],
  ["Forces in N\n0,0\n1,4", "line 1: put each unit in its column's heading"],
  ["nothing here", "no line has two numbers"],
])("%j is refused", (text, message) => expect(read(text)).toContain(message));

test("a file in a legacy code page opens", () => {
  expect(decodeRecord(Uint8Array.of(0x44, 0xe9, 0x70, 0x6c))).toBe("Dépl");
});
