// Vitest's global set-up, so that a bare `vitest` tests the kernel's present source.
import { kernel } from "./kernel.mjs";
import { ensure } from "./step.mjs";

export const setup = () => ensure([kernel]);
