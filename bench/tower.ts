export const TOWER_ANALYSES = {
  linear: { type: "static", load: "L" },
  "second order": { type: "static", load: "L", order: 2 },
  "three buckling modes": { type: "buckling", load: "L", modes: 3 },
  "twelve vibration modes": { type: "modal", mass: "L", modes: 12 },
};

/** The benchmark building: `bays` by `bays` on plan, with semi-rigid beams both ways. */
export function tower(bays: number, storeys: number, analyses: Record<string, object>) {
  const nodes: Record<string, number[]> = {};
  const members: Record<string, object> = {};
  const supports: Record<string, string> = {};
  const loads: object[] = [];
  const id = (i: number, j: number, k: number) => `N${k}_${i}_${j}`;
  const joint = { ry: 60000 };

  for (let k = 0; k <= storeys; k++)
    for (let j = 0; j <= bays; j++)
      for (let i = 0; i <= bays; i++) {
        const here = id(i, j, k);
        nodes[here] = [6 * i, 5 * j, 3.5 * k];
        if (k === 0) {
          supports[here] = "fixed";
          continue;
        }
        members[`C${here}`] = { from: id(i, j, k - 1), to: here, section: "column", material: "steel" };
        loads.push({ node: here, fx: 2, fy: 1 });
        for (const [name, to] of Object.entries({ X: i < bays && id(i + 1, j, k), Y: j < bays && id(i, j + 1, k) })) {
          if (!to) continue;
          members[name + here] = { from: here, to, section: "beam", material: "steel", start: joint, end: joint };
          loads.push({ member: name + here, direction: "z", q: -6 });
        }
      }

  return {
    format: 1,
    name: `Tower ${bays}x${bays}x${storeys}`,
    units: { length: "m", force: "kN" },
    materials: { steel: { E: 210e6, G: 81e6 } },
    sections: {
      column: { A: 0.0304, Iy: 7.337e-4, Iz: 7.337e-4, It: 1.097e-3 },
      beam: { A: 0.00845, Iy: 2.313e-4, Iz: 1.318e-5, It: 5.11e-7 },
    },
    nodes,
    members,
    supports,
    loadCases: { L: { loads } },
    analyses,
  };
}
