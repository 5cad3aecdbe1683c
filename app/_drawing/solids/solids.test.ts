import { parseModel, principalOutline } from "@fixity/model";
import { Matrix4, Vector3 } from "three";
import { expect, test } from "vitest";
import { instancesOf, matrixOf } from "./instances";

/** The corners of every box of a member from the origin to `tip`, in millimetres. */
function cornersOf(section, tip, roll = 0) {
  const { model } = parseModel({
    format: 1,
    units: { length: "mm", force: "N" },
    sections: { s: section },
    nodes: { A: [0, 0, 0], B: tip },
    members: { M: { from: "A", to: "B", section: "s", material: "S235", roll } },
  });
  const sides = [-0.5, 0.5];
  const corners = instancesOf(model).box.flatMap(({ member, piece }) => {
    const matrix = new Matrix4().fromArray(matrixOf(model, member, piece));
    expect(matrix.determinant()).toBeGreaterThan(0);
    const cube = sides.flatMap((x) => sides.flatMap((y) => sides.map((z) => new Vector3(x, y, z))));
    return cube.map((corner) => corner.applyMatrix4(matrix).multiplyScalar(1000).toArray());
  });
  return { corners, shape: model.members.get("M").section.shape };
}

const sizes = (corners) =>
  [0, 1, 2].map((axis) => Math.max(...corners.map((at) => at[axis])) - Math.min(...corners.map((at) => at[axis])));

const I = { shape: "I", h: 300, b: 150, tw: 7, tf: 10, r: 0 };

test.each([
  ["a beam has its web upright", I, [4000, 0, 0], 0, [4000, 150, 300]],
  ["a column has its web along X", I, [0, 0, 4000], 0, [300, 150, 4000]],
  ["a rolled column has its web along Y", I, [0, 0, 4000], 90, [150, 300, 4000]],
  [
    "a rectangle's properties give that rectangle",
    { A: 2e4, Iy: 8e8 / 12, Iz: 2e8 / 12 },
    [4000, 0, 0],
    0,
    [4000, 100, 200],
  ],
])("%s", (_, section, tip, roll, expected) => {
  expect(sizes(cornersOf(section, tip, roll).corners)).toEqual(expected.map((size) => expect.closeTo(size, 6)));
});

test.each([
  { shape: "angle", h: 150, b: 90, t: 10, r: 0 },
  { shape: "channel", h: 200, b: 80, tw: 6, tf: 11, r: 0 },
])("the solid of a sharp $shape has the corners that the solver's section has", (section) => {
  const { corners, shape } = cornersOf(section, [4000, 0, 0]);
  for (const [y, z] of principalOutline(shape)[0])
    expect(Math.min(...corners.map((at) => Math.hypot(at[1] - 1000 * y, at[2] - 1000 * z)))).toBeLessThan(1e-6);
});
