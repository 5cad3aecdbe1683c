import { EXAMPLES } from "@/examples";
import { run } from "@fixity/engine";
import { parseModel } from "@fixity/model";
import { expect, test } from "vitest";
import { solveOne } from "./solve-one";

const exampleOf = (id) => EXAMPLES.find((example) => example.id === id).document;

/** Sharing work between analyses can change the last bits of an iteration. */
const toSixFigures = (result) =>
  JSON.stringify(result, (key, value) =>
    key === "residual" ? 0 : typeof value === "number" ? Number(value.toPrecision(6)) : value,
  );

test.each(["braced-frame-fire", "frame-with-end-plates", "study-joint-stiffness"])(
  "each analysis of %s is the same alone as in a whole run",
  async (id) => {
    const checked = parseModel(exampleOf(id));
    const whole = await run(exampleOf(id));
    for (const [name, result] of Object.entries(whole.analyses))
      expect(toSixFigures((await solveOne(checked, name)).result), name).toBe(toSixFigures(result));
  },
);

test("an analysis that is not there gives no numbers", async () => {
  const { result } = await solveOne(parseModel(exampleOf("portal-rigid")), "constructor");
  expect(result).toMatchObject({ status: "failed", error: { message: expect.stringContaining('"constructor"') } });
});
