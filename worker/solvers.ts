/** The solver's processes. Starting one takes longer than most runs, so one that has answered waits for the next task. */
import { fork, type ChildProcess } from "node:child_process";
import { fileURLToPath } from "node:url";
import { logError } from "@/server/log";
import { memoryCapMb } from "./caps";

const IDLE_MS = 60_000;
const idle = new Map<ChildProcess, NodeJS.Timeout>();

function startSolver(): ChildProcess {
  const solver = fork(fileURLToPath(new URL("./guard.mjs", import.meta.url)), [String(memoryCapMb())], {
    serialization: "advanced",
    stdio: ["ignore", "inherit", "inherit", "ipc"],
  });
  return solver.on("error", (error) => logError("A solver failed", error)).on("disconnect", () => forget(solver));
}

function forget(solver: ChildProcess): void {
  clearTimeout(idle.get(solver));
  idle.delete(solver);
}

/** The one used last, so that those which are not needed grow old. */
export function takeSolver(): ChildProcess {
  const solver = [...idle.keys()].at(-1) ?? startSolver();
  forget(solver);
  return solver;
}

/** The last one stays for good. */
export function keepSolver(solver: ChildProcess): void {
  const dismiss = () => idle.size > 1 && endSolver(solver);
  idle.set(solver, setTimeout(dismiss, IDLE_MS));
}

export function haveSolverReady(): void {
  if (idle.size === 0) keepSolver(startSolver());
}

export function endSolver(solver: ChildProcess): void {
  forget(solver);
  solver.kill("SIGKILL");
}
