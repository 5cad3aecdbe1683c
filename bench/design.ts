import { timeCommand } from "./command";
import { short } from "./timing";
import { tower } from "./tower";

const range = (count: number) => Array.from({ length: count }, (_, index) => index);

/** Rolled members, 1,056 with five bays, ten load cases and 50 combinations of them, with an envelope and every check. */
export function designedBuilding(bays = 5) {
  const { members, nodes, ...frame } = tower(bays, 11, {});
  const beams = Object.keys(members).filter((id) => id[0] !== "C");
  const floors = Object.keys(nodes).filter((id) => nodes[id][2] > 0);
  const down = (q: number, those: string[]) => ({ loads: those.map((member) => ({ member, direction: "z", q: -q })) });
  const winds = [{ fx: 3 }, { fx: -3 }, { fy: 2 }, { fy: -2 }];
  const patterns = range(5).map((k) => beams.filter((_, index) => k === 0 || index % 4 === k - 1));
  const combinations = range(50).map((k) => [
    `ULS${k}`,
    { G: k < 40 ? 1.35 : 1, [`Q${k % 5}`]: k % 40 < 20 ? 1.5 : 1.05, [`W${k % 4}`]: k % 40 < 20 ? 0.9 : 1.5 },
  ]);
  const load = combinations.map(([id]) => id);
  const rolled = Object.entries(members).map(([id, own]) => [
    id,
    { ...own, section: id[0] === "C" ? "SHS 400x400x16" : "IPE 400", material: "S355" },
  ]);
  return {
    ...{ ...frame, nodes, materials: {}, sections: {} },
    members: Object.fromEntries(rolled) as object,
    loadCases: {
      G: { selfWeight: true, ...down(8, beams) },
      ...Object.fromEntries(patterns.map((those, k) => [`Q${k}`, down(6, those)])),
      ...Object.fromEntries(winds.map((push, k) => [`W${k}`, { loads: floors.map((node) => ({ node, ...push })) }])),
    },
    combinations: Object.fromEntries(combinations) as object,
    analyses: { envelope: { type: "envelope", load }, checks: { type: "checks", load } },
  };
}

export async function benchDesign(): Promise<void> {
  const { seconds, megabytes } = await timeCommand(designedBuilding(), 5);
  console.log(
    `1,056 members, 50 combinations, their envelope and all checks: ${short(seconds)} s, ` +
      `${short(seconds / 3)} of its 3 s and ${short(megabytes / 500)} of its 500 MB.`,
  );
}
