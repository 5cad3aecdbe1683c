import { defineConfig } from "vitest/config";
import base from "../../vitest.config";

/** Apart from `npm test`, since it needs OpenSees itself: on the PATH, or named by OPENSEES. */
export default defineConfig({
  resolve: base.resolve,
  test: { include: ["tests/opensees/*.test.ts"], testTimeout: 600_000, reporters: "verbose" },
});
