/** Runs an exported script in a real OpenSees, and sets its figures beside ours. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { StaticResult } from "@fixity/engine";

type Figures = Record<"node" | "reaction" | "start" | "end", Map<string, number[]>>;

export function runScript(program: string, text: string): Figures {
  const folder = mkdtempSync(join(tmpdir(), "fixity-opensees-"));
  try {
    writeFileSync(join(folder, "frame.tcl"), text);
    const { stdout, stderr, error } = spawnSync(program, ["frame.tcl"], {
      cwd: folder,
      encoding: "utf8",
      maxBuffer: 1e9,
    });
    if (error) throw new Error(`${program} could not be run. Put it on the PATH, or name it in OPENSEES.`);
    const rows = stdout.split("\n").map((line) => line.split("\t"));
    const of = (kind: string) =>
      new Map(rows.filter(([own]) => own === kind).map(([, name, ...values]) => [name, values.map(Number)]));
    if (of("end").size === 0) throw new Error(`OpenSees gave no results: ${stderr.slice(-600)}`);
    return { node: of("node"), reaction: of("reaction"), start: of("start"), end: of("end") };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The greatest difference of each kind, over the greatest value of that kind. A moment counts over `length`. */
export function differences(ours: StaticResult, theirs: Figures, length: number) {
  const worst = (pairs: [object, number[] | undefined][], count: number) => {
    const sized = pairs.flatMap(([own, other = []]) =>
      Object.values(own)
        .slice(0, count)
        .map((value: number, index) => [value, other[index] ?? NaN].map((each) => (index < 3 ? each : each / length))),
    );
    const most = sized.reduce((greatest, [value]) => Math.max(greatest, Math.abs(value)), 0);
    return { most, off: sized.reduce((greatest, [a, b]) => Math.max(greatest, Math.abs(a - b)), 0) };
  };
  const beside = (own: object, kind: keyof Figures) =>
    Object.entries(own).map(([id, values]): [object, number[] | undefined] => [
      values[kind] ?? values,
      theirs[kind].get(id),
    ]);
  const moves = worst(beside(ours.nodes, "node"), 3);
  const reactions = worst(beside(ours.reactions, "reaction"), 6);
  const forces = worst([...beside(ours.members, "start"), ...beside(ours.members, "end")], 6);
  const force = Math.max(reactions.most, forces.most) || 1;
  return {
    displacements: moves.off / (moves.most || length),
    reactions: reactions.off / force,
    forces: forces.off / force,
  };
}
