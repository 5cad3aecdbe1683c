import { expect, test } from "vitest";
import tested from "@/tests/cases/wall-F-1220-102.json";
import { checkModel } from "./check";
import { readTestPoints } from "./test-points";

test.each([",", "."])("a stored model's points with three decimals after %j still open, as decimals", (mark) => {
  const text = `rotation [mrad];moment [kN·m]\n1${mark}250;100\n2${mark}500;150`;
  expect(readTestPoints(text, { length: "m", force: "kN" })).toEqual([
    [expect.closeTo(1.25e-3, 12), 100e3],
    [expect.closeTo(2.5e-3, 12), 150e3],
  ]);
});

test("a model warns of such points, and of no others", () => {
  const warningsWith = (points) => {
    const { W } = tested.model.walls;
    const screws = { ...W.screws, strength: undefined, curves: { sheet: `slip [mm];force [kN]\n${points}` } };
    const fit = { type: "joint-fit", law: "power", points: `rotation [mrad];moment [N·m]\n${points}` };
    const { warnings, faults } = checkModel({ ...tested.model, walls: { W: { ...W, screws } }, analyses: { fit } });
    expect(faults).toBeUndefined();
    return warnings.filter(({ code }) => code === "thousands").map(({ message }) => message);
  };
  expect(warningsWith("1;1,250\n2;2,400\n3;2,900\n4;3,100")).toEqual([expect.stringContaining("points of fit and W,")]);
  expect(warningsWith("1;1,250\n2;2,4\n3;2,900\n4;3,100")).toEqual([]);
});
