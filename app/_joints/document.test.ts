import { expect, test } from "vitest";
import { readDocument, removeJoint, setValue } from "./document";

test("text with comments and trailing commas is edited, and keeps its comments", () => {
  const text = '// Hall\n{ "joints": { "J": { "n": 1, }, }, }';
  const added = setValue(text, ["joints", "K", "n"], 2);
  expect([added.slice(0, 7), readDocument(added)]).toEqual(["// Hall", { joints: { J: { n: 1 }, K: { n: 2 } } }]);
  expect(readDocument(removeJoint(added, "K"))).toEqual({ joints: { J: { n: 1 } } });
  expect(readDocument(removeJoint(text, "J"))).toEqual({ joints: {} });
});
