import { requireSupportedNode } from "../../packages/cli/launcher/node-version.mjs";
import { ensure } from "./step.mjs";
import { STEPS } from "./steps.mjs";

/** Writes only to stderr, and ends the process on failure. @param {string[]} names */
export async function setUp(names) {
  const known = new Map(Object.entries(STEPS));
  try {
    requireSupportedNode();
    const steps = names.map((name) => {
      const step = known.get(name);
      if (!step) throw new Error(`There is no set-up step "${name}". The steps are ${[...known.keys()].join(", ")}.`);
      return step;
    });
    await ensure(steps);
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exit(1);
  }
}
