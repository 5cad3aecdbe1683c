/** Fifty linear load cases against one: from the checked model to displacements, reactions and end forces that balance. */
import { prepareStructure, solveLinear } from "@fixity/frame";
import { parseModel, resolveLoads } from "@fixity/model";
import { medianSeconds, short } from "./timing";
import { tower } from "./tower";

function secondsFor(count: number): Promise<number> {
  const frame = tower(10, 20, {});
  const names = Array.from({ length: count }, (_, index) => `L${index}`);
  const { model } = parseModel({
    ...frame,
    loadCases: Object.fromEntries(names.map((name) => [name, frame.loadCases.L])),
  });
  return medianSeconds(() => {
    const stages = names.map((name) => ({ name, loads: resolveLoads(model, name) }));
    solveLinear(prepareStructure(model), stages, () => undefined);
  }, 3);
}

export async function benchLoadCases(): Promise<void> {
  const [one, fifty] = [await secondsFor(1), await secondsFor(50)];
  console.log(`One load case takes ${short(one)} s, and 50 take ${short(fifty / one)} times that; the target is 3.`);
}
