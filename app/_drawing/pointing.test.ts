import { parseModel } from "@fixity/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { poseOf, readPose, viewFrom, writePose } from "./pose";
import { hitAt, pickInBox } from "@/packages/views/drawing/selection";
import { orientation, ORIENTATIONS, project } from "@/packages/views/drawing/view";
import { landOn, snap } from "@/packages/views/drawing/work-plane";

const SIZE = { width: 800, height: 600 };
const metres = fc.integer({ min: -5000, max: 5000 }).map((centimetres) => centimetres / 100);
const point = fc.tuple(metres, metres, metres);
const views = fc
  .tuple(
    fc.integer({ min: -179, max: 180 }),
    fc.integer({ min: -89, max: 89 }),
    point,
    fc.integer({ min: 2, max: 300 }),
  )
  .map(([azimuth, elevation, centre, scale]) => ({ ...orientation(azimuth, elevation), ...SIZE, centre, scale }));

test("the pixel of a point on the work plane lands on that point", () => {
  const property = fc.property(views, point, fc.constantFrom(0, 1, 2), (view, at, axis) => {
    fc.pre(Math.abs(view.toward[axis]) > 0.06);
    const landed = landOn({ axis, at: at[axis], grid: 0 }, view, project(view, at));
    expect(landed).toEqual(at.map((value) => expect.closeTo(value, 8)));
  });
  fc.assert(property, { seed: 5 });
});

const front = { ...ORIENTATIONS.XZ, ...SIZE, centre: [0, 0, 0], scale: 50 };

test("a plane seen edge on takes no point, and snapped points are round", () => {
  expect(landOn({ axis: 2, at: 0, grid: 1 }, front, [10, 10])).toBeNull();
  expect(snap({ axis: 1, at: 0.25, grid: 0.1 }, [0.31, 0.25, -0.02])).toEqual([0.3, 0.25, 0]);
});

const member = (from, to) => ({ from, to, section: "IPE 300", material: "S235" });
const { model } = parseModel({
  format: 1,
  units: { length: "m", force: "kN" },
  nodes: { A: [0, 0, 0], B: [4, 0, 0], C: [0, 5, 0], D: [4, 5, 0], E: [4, 0, 3] },
  members: { back: member("C", "D"), near: member("A", "B"), post: member("B", "E") },
});

test("of members in line the nearest is picked, unless another lies in the work plane", () => {
  const pointer = project(front, [1, 0, 0]);
  expect(hitAt(model, front, pointer)).toMatchObject({ target: { id: "near" }, onMember: { distance: 1 } });
  expect(hitAt(model, front, pointer, { axis: 1, at: 5, grid: 1 }).target.id).toBe("back");
});

test("a box takes only the members that lie wholly inside it, whichever way it is dragged", () => {
  const corners = [project(front, [3, 0, -1]), project(front, [5, 0, 4])];
  for (const box of [corners, corners.toReversed()])
    expect(pickInBox(model, front, box).map(({ id }) => id)).toEqual(["post", "B", "D", "E"]);
});

test("a camera comes back from the address, and shows as much in a window twice the size", () => {
  const property = fc.property(views, point, (view, at) => {
    const pose = readPose(writePose(poseOf(view), SIZE));
    const doubled = viewFrom(pose, { width: 1600, height: 1200 }, [], [0, 0]);
    expect(project(doubled, at)).toEqual(project(view, at).map((pixel) => expect.closeTo(2 * pixel, 0)));
  });
  fc.assert(property, { seed: 5 });
});

test.each(["", "_", "1", "1_91", "a_b", "1_2_3", "0_0_0_0_0_0_5", "0_0_1e99_0_0_5_5", undefined])(
  "the camera %j is ignored",
  (text) => expect(readPose(text)).toBeUndefined(),
);
