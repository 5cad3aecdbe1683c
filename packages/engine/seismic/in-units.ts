/** Sets of six components, from SI to the model's units. */
import { DIMENSIONS } from "@fixity/model";
import type { Context } from "../context";

export const named = <Name extends string>(names: readonly Name[], values: readonly number[]) =>
  Object.fromEntries(names.map((name, index) => [name, values[index]])) as Record<Name, number>;

type Convert = (value: number) => number;
const six = (linear: Convert, angular: Convert) => (values: number[]) =>
  values.map((value, k) => (k < 3 ? linear : angular)(value));

/** A force under `noise` becomes zero, and so does its moment on an arm of `length`. */
export const actionsIn = (context: Context, noise = 0, length = 1) =>
  six(context.converter(DIMENSIONS.force, noise), context.converter(DIMENSIONS.moment, noise * length));

export const movesIn = (context: Context, noise = 0, length = 1) =>
  six(context.converter(DIMENSIONS.length, noise), context.converter(DIMENSIONS.rotation, noise / length));
