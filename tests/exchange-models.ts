/** What the tests of the exchange formats share. */
import { readdirSync, readFileSync } from "node:fs";
import { EXAMPLES } from "@/examples";
import { importFile } from "@fixity/exchange";

const cases = new URL("cases/", import.meta.url);

/** Every example and every reference case, by name. */
export const MODELS = [
  ...EXAMPLES.map(({ id, document }) => [id, document]),
  ...readdirSync(cases).map((name) => [name, JSON.parse(readFileSync(new URL(name, cases), "utf8")).model]),
];

export const portal = () => ({
  units: { length: "m", force: "kN" },
  plane: true,
  joints: { J1: { law: "linear", stiffness: 30000 } },
  nodes: { A: [0, 0, 0], B: [0, 0, 4], C: [6, 0, 4], D: [6, 0, 0] },
  members: {
    C1: { from: "A", to: "B", section: "HEB 200", material: "S235" },
    C2: { from: "D", to: "C", section: "HEB 200", material: "S235" },
    B1: { from: "B", to: "C", section: "IPE 300", material: "S235", start: "J1", end: "J1" },
  },
  supports: { A: "fixed", D: "pinned" },
  loadCases: {
    G: { selfWeight: true, loads: [{ member: "B1", direction: "z", q: -20 }] },
    W: { loads: [{ node: "B", fx: 5 }] },
  },
  combinations: { ULS: { G: 1.35, W: 1.5 } },
  analyses: { forces: { type: "static", load: "ULS" } },
});

export const opened = (content, options = {}, name = "file") =>
  importFile({ name, bytes: typeof content === "string" ? Buffer.from(content) : content }, options);

export const omissions = ({ notes }) =>
  notes.filter(({ changesForces }) => changesForces).map(({ message }) => message);
