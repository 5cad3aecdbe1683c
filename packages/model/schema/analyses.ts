import * as z from "zod";
import type { Analysis, ReservedAnalysis } from "../model";
import { DIMENSIONS } from "../units";
import { choose, count, flag, list, object, oneOf, reference, refused, tagged } from "./fields";
import type { Quantity } from "./fields";

const MOST_MODES = 50;
const MOST_TEMPERATURES = 240;

interface Context {
  quantity: Quantity;
  plane: boolean;
  loadIds: ReadonlySet<string>;
  memberIds: ReadonlySet<string>;
}

export function analysisSchema({ quantity, plane, loadIds, memberIds }: Context): z.ZodType<Analysis> {
  const load = reference("load case or combination", loadIds);
  const member = reference("member", memberIds);
  const heated = list(member)
    .min(1, "name at least one member")
    .transform((ids) => [...new Set(ids)]);
  const celsius = quantity(DIMENSIONS.temperature).refine(
    (value) => value >= 20 && value < 1200,
    "must be from 20 °C to below 1200 °C, where steel has no stiffness left",
  );
  const temperature = choose((raw) =>
    typeof raw === "string" && raw.includes("K") ? refused("give a steel temperature in °C") : celsius,
  );
  const imperfections = object({
    direction: oneOf(plane ? ["x", "-x"] : ["x", "-x", "y", "-y"]),
    sway: quantity(DIMENSIONS.rotation, "positive")
      .refine((value) => value <= 0.05, "is an angle in radians, such as 0.005, and at most 0.05")
      .optional(),
  });

  // Only the keys and references are checked: what the values mean is for the solver that will read them.
  const unread = z.unknown().optional();
  const reserved = (type: ReservedAnalysis["type"], references: z.ZodRawShape, keys: string[] = []) =>
    object({ type: oneOf([type]), ...references, ...Object.fromEntries(keys.map((key) => [key, unread])) }).transform(
      (): ReservedAnalysis => ({ type }),
    );

  return tagged<Analysis>("type", {
    static: object({
      type: oneOf(["static"]),
      load,
      order: oneOf([1, 2]).default(1),
      after: list(load).default([]),
      imperfections: imperfections.optional(),
    }),
    buckling: object({ type: oneOf(["buckling"]), load, modes: count(MOST_MODES).default(1) }),
    "isolated-column": object({
      type: oneOf(["isolated-column"]),
      member,
      load: load.optional(),
      axis: (plane ? refused("a plane frame buckles in its plane, so it takes no axis") : oneOf(["y", "z"])).optional(),
    }),
    "fire-buckling": object({
      type: oneOf(["fire-buckling"]),
      load,
      heated,
      temperatures: list(temperature)
        .min(1, "give at least one temperature")
        .max(MOST_TEMPERATURES, `give at most ${MOST_TEMPERATURES} temperatures`),
      thermalForces: flag.default(true),
      heatedJoints: flag.default(false),
    }),
    modal: reserved("modal", { mass: load }, ["modes"]),
    spectrum: reserved("spectrum", { mass: load }, ["modes", "direction", "damping", "spectrum"]),
    collapse: reserved("collapse", { load }, ["residualStresses", "imperfections"]),
    "fire-resistance": reserved("fire-resistance", { load, heated }, [
      "residualStresses",
      "curve",
      "imperfections",
      "heatedJoints",
    ]),
    joint: reserved("joint", {}, ["joint"]),
    checks: reserved("checks", { load }),
    wall: reserved("wall", {}, ["wall", "method"]),
  });
}
