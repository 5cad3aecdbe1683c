// `fixity serve` with pages that reload as they are edited, and with data of its own.
import { join } from "node:path";
import { ROOT } from "./setup/root.mjs";

process.env.FIXITY_DEVELOPMENT = "1";
process.env.FIXITY_DATA ||= join(ROOT, ".data-dev");
process.argv.splice(2, 0, "serve");
await import("./fixity.mjs");
