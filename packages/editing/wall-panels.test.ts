import { expect, test } from "vitest";
import house from "@/examples/light-steel-house.json";
import { applied, checked, copy, move, remove, removeEntries, rename } from ".";

const start = checked(house);
const nodes = (...ids) => ({ nodes: ids, members: [] });

test("a wall panel follows its nodes and its wall as they are renamed", () => {
  const { document } = applied(applied(start, rename("nodes", "A1-0", "corner")), rename("walls", "ground", "low"));
  expect(document.wallPanels["front-1"]).toEqual({ wall: "low", nodes: ["corner", "B1-0", "B1-1", "A1-1"] });
});

test("it goes with a corner, keeps its wall from being removed, and may not be stretched", () => {
  expect([...applied(start, remove(nodes("A1-2"))).model.wallPanels.keys()]).not.toContain("front-2");
  expect(() => applied(start, removeEntries("walls", ["upper"]))).toThrow("upper is used by wall panel front-2");
  expect(() => applied(start, move(nodes("A1-0"), [-0.5, 0, 0]))).toThrow("upright rectangle");
});

test("it is copied with its posts", () => {
  const { model } = applied(start, copy({ nodes: [], members: ["P-A1-2", "P-B1-2"] }, [0, 0, 2.74]));
  expect(model.wallPanels.size).toBe(start.model.wallPanels.size + 1);
  expect(model.wallPanels.get("P1")).toMatchObject({
    wall: "upper",
    nodes: ["A1-2", "B1-2", expect.anything(), expect.anything()],
  });
});
