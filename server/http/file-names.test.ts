import fc from "fast-check";
import { expect, test } from "vitest";
import { disposition, safeFileName } from "./file-names";

test("a name keeps its letters, with a plain one beside it", () => {
  expect(disposition("Hallé α r2.pdf")).toBe(
    `attachment; filename="Halle _ r2.pdf"; filename*=UTF-8''Hall%C3%A9%20%CE%B1%20r2.pdf`,
  );
  expect(safeFileName('../a"; b\r\n.pdf')).toBe("__a__ b__.pdf");
  expect(safeFileName(`${"建".repeat(200)} r12 report.pdf`)).toBe(`${"建".repeat(61)} r12 report.pdf`);
});

test("any name makes a header of two parameters, and a short name with no path", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary", maxLength: 200, size: "max" }), (name) => {
      const [, encoded] =
        /^attachment; filename="[\w .-]+"; filename\*=UTF-8''([\w.%-]+)$/.exec(disposition(`${name} r1.pdf`)) ?? [];
      expect(decodeURIComponent(encoded)).toMatch(/^[^./\\-][^/\\]*r1\.pdf$/u);
      expect(Buffer.byteLength(decodeURIComponent(encoded))).toBeLessThanOrEqual(200);
    }),
  );
});
