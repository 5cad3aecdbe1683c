/** Every static analysis of the examples and the reference cases, and more, in OpenSees and here. */
import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { EXAMPLES } from "@/examples";
import { exportOpenSees } from "@/packages/exchange/opensees";
import { run } from "@fixity/engine";
import { DIMENSIONS, fromSI, parseModel } from "@fixity/model";
import { bar, hinged, portal, tie } from "../solver/models";
import { randomFrame } from "../solver/random-frames";
import { differences, runScript } from "./program";

const PROGRAM = process.env.OPENSEES ?? "OpenSees";
/** Of the greatest value of its kind. The last is for scripts whose notes say that forces may differ. */
const LIMITS = { "first order": 1e-4, "second order": 1e-3, "with a warning": 0.1 };

const folder = new URL("../cases/", import.meta.url);
const cases = readdirSync(folder)
  .filter((name) => !name.startsWith("refuse-"))
  .map((name) => [name, JSON.parse(readFileSync(new URL(name, folder), "utf8")).model]);
const bothOrders = (load, more) => ({
  first: { type: "static", load, ...more },
  second: { type: "static", load, order: 2, ...more },
});

function withStatics(document) {
  if (!document.members || Object.values(document.analyses).some(({ type }) => type === "static")) return document;
  const [load] = Object.keys(document.combinations ?? document.loadCases);
  return { ...document, analyses: { ...document.analyses, ...bothOrders(load) } };
}

const loads = [
  { node: "B", fx: 12, fz: -200 },
  { member: "B1", direction: "z", q: [-10, -25] },
];
const varied = (changes) => portal({ loads, analyses: bothOrders("L"), ...changes });
const odd = 'Ω "$x" [exit] {\\';
const features = Object.entries({
  "skew roller": varied({
    supports: { A: "fixed", D: { uz: "rigid", skew: { y: 25 } } },
    loads: [...loads, { node: "D", imposed: { uz: -0.004 } }],
  }),
  "gap and uplift": varied({
    supports: {
      A: "fixed",
      D: { ux: { gap: 0.001 }, uz: { acts: "compression", stiffness: 5e4 } },
      C: { ux: { acts: "tension", gap: 0.0005 } },
    },
  }),
  offsets: varied({
    beamEnds: { offsets: { start: [0.2, 0, 0.1], end: [-0.15, 0, -0.05] }, start: { ry: { fixity: 0.5 } } },
  }),
  "struts, and a name that looks like Tcl": varied({
    more: {
      [odd]: bar("A", "C", { acts: "compression", ...hinged }),
      S: bar("D", "B", { acts: "compression", ...hinged }),
    },
  }),
  "plain ties": varied({
    sections: { s: { A: 5e-3, Iy: 8e-5 }, rod: { A: 5e-4 } },
    more: { T1: tie("A", "C"), T2: tie("D", "B") },
    loadCases: { L: { selfWeight: true, loads } },
  }),
  "plane diaphragm": varied({
    diaphragms: { Roof: { level: 3 } },
    supports: { A: "pinned", D: "fixed", C: { ux: 900 } },
  }),
  "stages, sway and a base that yields": varied({
    joints: { J: { law: "bilinear", stiffness: 6000, resistance: 12, hardening: 300 } },
    supports: { A: { ux: "rigid", uz: "rigid", ry: { joint: "J" } }, D: "fixed" },
    loadCases: {
      G: { loads: [loads[1], { node: "D", imposed: { uz: -0.003 } }] },
      L: { loads: [...loads, { node: "C", fx: 40 }] },
    },
    analyses: bothOrders("L", { after: ["G"], imperfections: { direction: "x" } }),
  }),
});
const random = [false, true].flatMap((nonlinear) =>
  fc
    .sample(randomFrame({ nonlinear }), { seed: 1, numRuns: 8 })
    .map((own, at) => [`random ${nonlinear ? "nonlinear " : ""}${at}`, own]),
);

const all = [...EXAMPLES.map(({ id, document }) => [id, withStatics(document)]), ...cases, ...features, ...random];
const analyses = all.flatMap(([name, document]) =>
  Object.entries(document.analyses).flatMap(([id, { type }]) => (type === "static" ? [[name, id, document]] : [])),
);
const found = new Map();

test.each(analyses)("%s: %s", async (name, id, document) => {
  const ours = (await run(document, { only: id })).analyses[id];
  const { text, notes } = exportOpenSees(document, { load: id });
  const members = [...parseModel(document).model.members.values()];
  const length = members.reduce((sum, own) => sum + own.length, 0) / members.length;
  const off = differences(ours, runScript(PROGRAM, text), fromSI(length, DIMENSIONS.length, document.units));
  const isWarned = notes.some(({ changesForces }) => changesForces);
  const kind = isWarned ? "with a warning" : ours.order === 2 ? "second order" : "first order";
  found.set(kind, [...(found.get(kind) ?? []), { analysis: `${name}: ${id}`, ...off }]);
  expect(Math.max(...Object.values(off))).toBeLessThan(LIMITS[kind]);
});

afterAll(() => {
  for (const [kind, rows] of found) {
    console.log(`${kind}: ${rows.length} analyses. The furthest apart:`);
    const worst = ({ displacements, reactions, forces }) => Math.max(displacements, reactions, forces);
    console.table(rows.toSorted((a, b) => worst(b) - worst(a)).slice(0, 5));
    console.log(
      `Forces differ by at most ${Math.max(...rows.flatMap(({ reactions, forces }) => [reactions, forces]))}`,
    );
  }
});
