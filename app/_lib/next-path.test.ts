import { expect, test } from "vitest";
import { nextPath } from "./next-path";

test("a sign-in returns to the address that asked for it", () => {
  expect(nextPath("/projects/1?tab=results&run=2")).toBe("/projects/1?tab=results&run=2");
});

test.each([
  undefined,
  ["/a", "/b"],
  "https://example.com/",
  "//example.com",
  "/\\example.com",
  "/.//example.com",
  "javascript:1",
])("a sign-in never leaves the site for %j", (asked) => expect(nextPath(asked)).toBe("/projects"));
