/** A team does not wait twice for the same answer. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { db } from "@/server/db/client";

// The solver's own code, which holds the engine's version: no mended formula can hide behind an unchanged number.
const SOLVER = createHash("sha256")
  .update(readFileSync(new URL("./solver.mjs", import.meta.url)))
  .digest();

/** By the text, and not by the revision's hash, which ignores an order of keys that the result follows. */
export const solveKeyOf = ({ teamId, text }: { teamId: string; text: string }) =>
  createHash("sha256").update(SOLVER).update(teamId).update(text).digest("hex");

/** Only a run that holds a result of its own has a key. */
export const solvedBefore = (solveKey: string) =>
  db().run.findFirst({ where: { solveKey }, select: { id: true, summary: true, figures: true } });

export type EarlierRun = NonNullable<Awaited<ReturnType<typeof solvedBefore>>>;
