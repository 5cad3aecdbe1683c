import { randomVector } from "@fixity/numerics";
import { tower } from "./tower";

type Frame = ReturnType<typeof tower>;

/** A frame of the tower's sections on the grid points that `stands` keeps, with bracing where `isBraced` says. */
function onGrid(
  [along, across, storeys]: number[],
  stands: (i: number, j: number, k: number) => boolean,
  isBraced: () => boolean,
): Frame {
  const frame: Frame = { ...tower(1, 1, {}), nodes: {}, members: {}, supports: {}, loadCases: { L: { loads: [] } } };
  const id = (i: number, j: number, k: number) => `N${k}_${i}_${j}`;
  const join = (from: string, to: string, section: string) => {
    if (from in frame.nodes) frame.members[`${from}-${to}`] = { from, to, section, material: "steel" };
  };
  for (let k = 0; k <= storeys; k++)
    for (let j = 0; j <= across; j++)
      for (let i = 0; i <= along; i++) {
        if (!stands(i, j, k)) continue;
        const here = id(i, j, k);
        frame.nodes[here] = [6 * i, 5 * j, 3.5 * k];
        if (k === 0) {
          frame.supports[here] = "fixed";
          continue;
        }
        join(id(i, j, k - 1), here, "column");
        for (const other of [id(i - 1, j, k), id(i, j - 1, k)]) join(other, here, "beam");
        for (const other of [id(i - 1, j, k - 1), id(i, j + 1, k - 1)]) if (isBraced()) join(other, here, "beam");
      }
  return frame;
}

/** Two unequal towers, one round, on a podium with a courtyard. One bay in eight is braced; the nodes are shuffled. */
function irregular(): Frame {
  const random = randomVector(100_000, 1);
  let drawn = 0;
  const frame = onGrid(
    [30, 18, 36],
    (i, j, k) =>
      (k <= 5 && !(i > 13 && i < 18 && j > 3 && j < 10)) ||
      Math.hypot(i - 7, j - 9) < 6.5 - k / 18 ||
      (k <= 22 && i >= 20 && j >= 3 + Math.floor(k / 4)),
    () => random[drawn++] > 0.75,
  );
  const shuffled = Object.entries(frame.nodes)
    .map((node, index) => ({ node, key: random[index] }))
    .sort((a, b) => a.key - b.key);
  return { ...frame, nodes: Object.fromEntries(shuffled.map(({ node }) => node)) };
}

export const SOLVER_MODELS = {
  "tower 10 20": () => tower(10, 20, {}),
  "tower 20 40": () => tower(20, 40, {}),
  irregular,
  "long and flat": () =>
    onGrid(
      [150, 24, 3],
      () => true,
      () => false,
    ),
};
