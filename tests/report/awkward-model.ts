const LONG = "Poutre principale du plancher haut du rez-de-chaussée, côté façade nord";

/** Names that are hard to print, and analyses that have no result, fail and warn. */
export const awkwardModel = {
  name: `Θεσσαλονίκη – Zürich 倉庫 😀 مبنى 3 ${LONG}`,
  description: `${LONG}. `.repeat(8),
  units: { length: "m", force: "kN" },
  plane: true,
  nodes: { Α: [0, 0, 0], Ёж: [0, 0, 4], "=1+1": [6, 0, 4], 柱脚: [6, 0, 0] },
  members: {
    Στύλος: { from: "Α", to: "Ёж", section: "HEB 200", material: "S235" },
    [LONG]: { from: "Ёж", to: "=1+1", section: "IPE 200", material: "S235" },
    ["W".repeat(80)]: { from: "柱脚", to: "=1+1", section: "UPN 300", material: "S235" },
  },
  supports: { Α: "fixed", 柱脚: "pinned" },
  loadCases: {
    "=G": { loads: [{ member: LONG, direction: "z", q: -30 }] },
    Huge: { loads: [{ node: "Ёж", fz: -1e6 }] },
  },
  analyses: {
    "état limite": { type: "static", load: "=G" },
    [LONG]: { type: "checks", load: "=G" },
    crushed: { type: "static", load: "Huge", order: 2 },
  },
};
