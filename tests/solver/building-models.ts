/** What the tests of diaphragms, offsets and supports share. */
import fc from "fast-check";
import { expect } from "vitest";
import { run } from "@fixity/engine";

export const check = (property, numRuns = 12) => fc.assert(property, { seed: 1993, numRuns, endOnFailure: true });

export const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));

/** Every analysis must finish, and in balance. */
export async function analysesOf(document) {
  const { analyses } = await run(document);
  for (const result of Object.values(analyses)) {
    expect(result.error).toBeUndefined();
    expect(result.equilibrium?.residual ?? 0).toBeLessThan(1e-4);
  }
  return analyses;
}

export function expectSame(got, wanted, tolerance) {
  expect(got).toHaveLength(wanted.length);
  const size = Math.max(...wanted.map(Math.abs));
  expect(size).toBeGreaterThan(0);
  expect(Math.max(...got.map((value, index) => Math.abs(value - wanted[index])))).toBeLessThanOrEqual(tolerance * size);
}

/** Displacements, reactions and end forces, at the nodes and members that `got` has. */
export function expectSameState(got, wanted, tolerance, members = Object.keys(got.members)) {
  for (const table of ["nodes", "reactions"]) {
    const all = (result) => Object.keys(got[table]).flatMap((id) => Object.values(result[table][id]));
    expectSame(all(got), all(wanted), tolerance);
  }
  const forces = (result) =>
    members.flatMap((id) => ["start", "end"].flatMap((at) => Object.values(result.members[id][at])));
  expectSame(forces(got), forces(wanted), tolerance);
}
