import { execFileSync } from "node:child_process";
import { join } from "node:path";

/** From the bundle in dist/. */
export const CHECKOUT = join(import.meta.dirname, "..");

export const buildService = () =>
  execFileSync(process.execPath, [join(CHECKOUT, "scripts", "setup.mjs"), "service", "pages"], { stdio: "inherit" });

export const percentile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
