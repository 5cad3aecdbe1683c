import fc from "fast-check";
import PDFDocument from "pdfkit";
import { expect, test } from "vitest";
import { formula, withGreekSymbols } from "./symbols";
import { textOf, Typesetter } from "./typesetter";

const marked = (runs) =>
  runs
    .map(({ text, script, face }) => (script ? `${script === "sub" ? "_" : "^"}{${text}}` : face ? `*${text}*` : text))
    .join("");

test.each([
  ["Mj,Rd", "*M*_{j,Rd}"],
  ["k,ar · faces", "*k*_{ar} · faces"],
  ["min(γM0, 2·λ^2)", "min(*γ*_{M0}, 2·*λ*^{2})"],
  ["my^p + ω1^1.25", "*m*_{y}^{p} + *ω*_{1}^{1.25}"],
  ["0.658^(λ,c^2)", "0.658^(*λ*_{c}^{2})"],
  ["1.5e+9/2e-7", "1.5e+9/2e-7"],
])("the formula %s is set as %s", (text, set) => expect(marked(formula(text))).toBe(set));

test("a sentence's symbols are set, and its names are left alone", () => {
  expect(marked(withGreekSymbols("αcr = 4 in My and αcr-2"))).toBe("α_{cr} = 4 in My and αcr-2");
});

const type = new Typesetter(new PDFDocument({ autoFirstPage: false }));

test("wrapped text fits its width and loses nothing", () => {
  const text = fc.string({ unit: fc.constantFrom(..."Wi.  λЖ中😀\t\0%"), maxLength: 200, size: "max" });
  const property = fc.property(text, fc.integer({ min: 12, max: 300 }), (given, width) => {
    const lines = type.lines(given, { size: 9 }, width);
    for (const line of lines) expect(line.width).toBeLessThan(width + 1e-3);
    expect(lines.map(textOf).join("").replaceAll(" ", "")).toBe(type.printable(given).replaceAll(" ", ""));
    expect(type.shortened(given, { size: 9 }, width).width).toBeLessThan(width + 1e-3);
  });
  fc.assert(property, { seed: 2, numRuns: 200 });
});

test("an accent joins its letter, and what cannot be seen or printed is spelt out", () => {
  expect(type.printable("e\u0301 中\u202E\uD800")).toBe("é [U+4E2D][U+202E][U+D800]");
});

test("Hebrew words run from right to left, and a number among them does not", () => {
  const [{ typeface }] = type.line("a", { size: 9 }).spans;
  const glyphs = (letters) => [...letters].map((letter) => typeface.encode(letter)).join("");
  expect(typeface.encode("x אב 12 גד y")).toBe(glyphs("x דג 12 בא y"));
});
