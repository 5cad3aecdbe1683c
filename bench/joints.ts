/** Times what the designer does in the browser, here in Node: check a small model, and run its one analysis. */
import { run } from "@fixity/engine";
import example from "@/examples/joint-types.json";
import { medianSeconds } from "./timing";

const KEYSTROKE_MS = 20;

async function medianMs(analysis: object, repeats: number): Promise<number> {
  const document = {
    units: example.units,
    joints: { J: example.joints.stiffened },
    analyses: { a: { joint: "J", ...analysis } },
  };
  return 1000 * (await medianSeconds(() => run(document), repeats));
}

export async function benchJoints(): Promise<void> {
  const keystroke = await medianMs({ type: "joint", span: 7000, q: 0.035 }, 51);
  console.log(
    `A stiffened end plate with its working takes ${keystroke.toFixed(1)} ms: ${(keystroke / KEYSTROKE_MS).toFixed(2)} of its 20 ms.`,
  );
  const search = await medianMs({ type: "joint-suggest", stiffness: 1e12, resistance: 0 }, 3);
  console.log(
    `A search that tries every standard joint takes ${search.toFixed(0)} ms: ${(search / keystroke).toFixed(0)} times that.`,
  );
}
