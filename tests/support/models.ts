/** A propped beam of 6 m under `q` kN/m, whose prop carries 3/8 of the load. */
export const beam = (q = 20) => ({
  format: 1,
  name: "Beam",
  units: { length: "m", force: "kN" },
  plane: true,
  nodes: { A: [0, 0, 0], B: [6, 0, 0] },
  members: { B1: { from: "A", to: "B", section: "IPE 300", material: "S235" } },
  supports: { A: "fixed", B: "pinned" },
  loadCases: { G: { loads: [{ member: "B1", direction: "z", q: -q }] } },
  analyses: { forces: { type: "static", load: "G" } },
});

let beams = 0;

/** A beam that has not been solved before, so that its run cannot reuse a result. */
export const anotherBeam = () => ({ ...beam(), name: `Beam ${++beams}` });

/** The same beam, with a study of its prop's force against `count` factors on the load. */
export const studiedBeam = (count = 3) => ({
  ...beam(),
  analyses: {
    ...beam().analyses,
    prop: {
      type: "study",
      inputs: [{ vary: "load", load: "G", values: { from: 1, to: count, count } }],
      results: [{ name: "=Prop", analysis: "forces", read: "fz", node: "B" }],
    },
  },
});

/** Far more work than a test waits for, so that its run is there to be watched, cancelled or interrupted. */
export function endlessModel() {
  const count = <T>(length: number, make: (index: number) => T) => Array.from({ length }, (_, index) => make(index));
  const [lines, storeys] = [12, 30];
  const grid = count(lines, (x) => count(storeys + 1, (z) => ({ x, z, id: `N${x}_${z}` }))).flat();
  const above = grid.filter(({ z }) => z > 0);
  const member = (from: string, to: string) => [`${from}-${to}`, { from, to, section: "HEB 300", material: "S355" }];
  return {
    ...beam(),
    nodes: Object.fromEntries(grid.map(({ x, z, id }) => [id, [6 * x, 0, 3 * z]])),
    members: Object.fromEntries([
      ...above.map(({ x, z, id }) => member(`N${x}_${z - 1}`, id)),
      ...above.filter(({ x }) => x > 0).map(({ x, z, id }) => member(`N${x - 1}_${z}`, id)),
    ]),
    supports: Object.fromEntries(count(lines, (x) => [`N${x}_0`, "fixed"])),
    loadCases: { G: { loads: above.map(({ id }) => ({ node: id, fz: -10 })) } },
    analyses: Object.fromEntries(
      count(1000, (n) => [`modes${n}`, { type: "buckling", load: "G", modes: 20 + (n % 20) }]),
    ),
  };
}

/** As `endlessModel`, in many points that each take a moment. */
export const endlessStudy = () => ({
  ...endlessModel(),
  analyses: {
    modes: { type: "buckling", load: "G", modes: 3 },
    endless: {
      type: "study",
      inputs: [{ vary: "load", load: "G", values: { from: 1, to: 2, count: 200 } }],
      results: [{ analysis: "modes", read: "factor" }],
    },
  },
});
