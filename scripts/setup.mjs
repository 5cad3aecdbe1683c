// Usage: node scripts/setup.mjs STEP…
import { setUp } from "./setup/set-up.mjs";

await setUp(process.argv.slice(2));
