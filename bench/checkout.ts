import { execFileSync } from "node:child_process";
import { join } from "node:path";

/** From the bundle in dist/. */
export const CHECKOUT = join(import.meta.dirname, "..");

export const buildService = () =>
  execFileSync(process.execPath, [join(CHECKOUT, "scripts", "setup.mjs"), "service", "pages"], { stdio: "inherit" });
