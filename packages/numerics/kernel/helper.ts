/** A second thread for large fronts. This package cannot start one, so its host says how. */
import { borrowWorkspace, lender } from "./workspace";
import type { Workspace } from "./workspace";

/** The thread must instantiate `module` with `{ env: { memory } }` and call its `serve`, which returns when idle. */
export type StartHelper = (work: { module: WebAssembly.Module; memory: WebAssembly.Memory }) => void;

/** Fewer operations are over before a thread has started. */
const WORTH_A_THREAD = 1e9;
/** In `assembly/crew.ts`. */
const HAS_HELPER = 72 / Int32Array.BYTES_PER_ELEMENT;

const borrowShared = lender("shared");
let startHelper: StartHelper | undefined;

/** Results are the same to the last bit with a helper and without. The calling thread must be one that may block. */
export function setHelperThread(start: StartHelper | undefined): void {
  startHelper = start;
}

export function workspaceFor(bytes: number, flops: number): Workspace {
  if (!startHelper || flops < WORTH_A_THREAD) return borrowWorkspace(bytes);
  const space = borrowShared(bytes);
  if (Atomics.exchange(space.integers, HAS_HELPER, 1) === 0)
    startHelper({ module: space.module, memory: space.memory });
  return space;
}
