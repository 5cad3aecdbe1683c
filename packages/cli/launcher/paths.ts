import { join } from "node:path";

// Every bundle that holds this file is written to dist/service.
export const PACKAGE_ROOT = join(import.meta.dirname, "..", "..");
export const MIGRATIONS = join(PACKAGE_ROOT, "prisma", "migrations");

export const bundle = (name: "web" | "worker") => join(import.meta.dirname, `${name}.mjs`);
