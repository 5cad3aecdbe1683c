/** Small frames to size, in kN and m. */
import { expect } from "vitest";
import { run } from "@fixity/engine";

export const [SPAN, HEIGHT] = [6, 4];

/** The groups are Columns and Beam. `q` acts down on the beam, and `H` along it. */
export function portalToSize({ q = 20, H = 10, base = "fixed", beam = {}, checks = {}, sizing = {}, ...rest } = {}) {
  const column = (from, to) => ({ from, to, section: "HEB 200", material: "S275", group: "Columns" });
  const held = { bucklingLengths: { z: 0, LT: 0 } };
  return {
    format: 1,
    units: { length: "m", force: "kN" },
    plane: true,
    nodes: { A: [0, 0, 0], B: [0, 0, HEIGHT], C: [SPAN, 0, HEIGHT], D: [SPAN, 0, 0] },
    members: {
      C1: column("A", "B"),
      C2: column("D", "C"),
      B1: { from: "B", to: "C", section: "IPE 300", material: "S275", group: "Beam", ...held, ...beam },
    },
    supports: { A: base, D: base },
    loadCases: {
      G: { category: "permanent", loads: [{ member: "B1", direction: "z", q: -q }] },
      W: { category: "wind", loads: [{ node: "B", fx: H }] },
    },
    combinations: { U: { G: 1.35, W: 1.5 } },
    analyses: {
      checks: { type: "checks", load: "U", ...checks },
      sizing: { type: "sizing", compare: [], ...sizing },
    },
    ...rest,
  };
}

/** The result of sizing, with its designs by name. */
export async function sized(document) {
  const { sizing } = (await run(document)).analyses;
  expect(sizing.error).toBeUndefined();
  return { ...sizing, ...Object.fromEntries(sizing.designs.map((design) => [design.name, design])) };
}

/** From the document's text, and with no sizing in it. */
export async function freshly(document, more = {}) {
  const analyses = { ...document.analyses, ...more, sizing: undefined };
  return (await run(JSON.parse(JSON.stringify({ ...document, analyses })))).analyses;
}

export const sectionsOf = ({ groups }) => groups.map(({ section }) => section);
