import { defined } from "@fixity/editing";
import { DIMENSIONS } from "@fixity/model";
import { choice, flag, heading, number, quantity } from "../fields/field";
import type { AnalysisKind } from "./analysis-fields";

export const CYCLES_KIND: AnalysisKind = {
  title: "Wall cycles",
  about: "Idealised curves, loops and dissipated energy, from a wall’s pushover or from a test’s record.",
  starter: ({ model }) => ({ wall: [...model.walls.keys()].at(0) }),
  fields: (values, { model }) => [
    choice("wall", "Wall", [...model.walls.keys(), [undefined, "None"]], {
      set: (all, wall) => defined({ ...all, wall }, ...(wall === undefined ? [] : ["height"])),
    }),
    values.wall === undefined && quantity("height", "Height", DIMENSIONS.length, model.units),
    {
      ...{ kind: "record", path: ["record"], label: "Test record" },
      hint: "Monotonic or cyclic. Headings pick the two columns and set their units. With none given, the wall is pushed over.",
    },
    flag("driftLimit", "Cut the curve at 2.5 % drift"),
    heading("Pivot hysteresis"),
    choice(
      "envelope",
      "Envelope",
      [
        ["curve", "The curve itself"],
        ["eeep", "EEEP"],
        ["four-point", "Four-point backbone"],
      ],
      { get: ({ envelope = "curve" }) => envelope },
    ),
    number("alpha", "Unloading α", undefined, { placeholder: "fitted, or 10" }),
    number("beta", "Pinching β", undefined, { placeholder: "fitted, or 0.25" }),
    number("lastAmplitude", "Last cycle", "× Δ", { placeholder: "the curve’s end" }),
  ],
};
