/** What should grow in step with the model, at the usual size and at ten times that. */
import { run } from "@fixity/engine";
import { diffModels } from "@fixity/history";
import { canonicalJson, checkModel, formatModel, readJson } from "@fixity/model";
import { packResult } from "@/server/results/pack";
import { designedBuilding } from "./design";
import { medianSeconds, short } from "./timing";

async function secondsFor(bays: number) {
  const document = designedBuilding(bays);
  const { envelope, checks } = document.analyses;
  const text = formatModel(document);
  const changed = {
    ...document,
    nodes: Object.fromEntries(Object.entries(document.nodes).map(([id, [x, y, z]]) => [id, [x, y, 1.1 * z]])),
  };
  const result = await run({ ...document, analyses: { envelope } });
  const seconds = {
    parsing: await medianSeconds(() => readJson(text), 5),
    validation: await medianSeconds(() => checkModel(document), 5),
    diff: await medianSeconds(() => diffModels(document, changed), 3),
    "storing the model": await medianSeconds(() => canonicalJson(document), 3),
    "storing the result": await medianSeconds(() => packResult(result), 3),
    "checks, with their solving": await medianSeconds(() => run({ ...document, analyses: { checks } }), 1),
  };
  return { members: Object.keys(document.members).length, seconds };
}

export async function benchGrowth(): Promise<void> {
  // The first round only warms up.
  await secondsFor(5);
  const [usual, large] = [await secondsFor(5), await secondsFor(17)];
  const times = large.members / usual.members;
  console.log(`${usual.members} members, and ${short(times)} times as many:`);
  const rows = Object.entries(usual.seconds).map(([name, seconds]) => {
    const grown = large.seconds[name as keyof typeof usual.seconds];
    return [
      name,
      {
        "ms, usual": short(1000 * seconds),
        "ms, large": short(1000 * grown),
        "growth per member": short(grown / seconds / times),
      },
    ];
  });
  console.table(Object.fromEntries(rows));
}
