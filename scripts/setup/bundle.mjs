import { mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "./root.mjs";

const DAY_MS = 86_400_000;

/** Bundled CommonJS packages expect `require`. */
const REQUIRE = `import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);`;

/** @param {import("esbuild").BuildOptions} options */
export async function bundle(options) {
  const { build } = await import("esbuild");
  const { outputFiles = [] } = await build({
    absWorkingDir: ROOT,
    bundle: true,
    platform: "node",
    target: "node20",
    format: "esm",
    mainFields: ["module", "main"],
    outExtension: { ".js": ".mjs" },
    banner: { js: REQUIRE },
    logLevel: "silent",
    ...options,
    // pdfkit reads data files of its own.
    external: ["pdfkit", ...(options.external ?? [])],
    write: false,
  });
  // Each file appears whole, and an entry after its chunks, as another process may be starting it.
  const isChunk = (/** @type {{ path: string }} */ file) => Number(dirname(file.path).endsWith("chunks"));
  for (const { path, contents } of outputFiles.sort((a, b) => isChunk(b) - isChunk(a))) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.new`, contents, { mode: 0o755 });
    renameSync(`${path}.new`, path);
  }
}

/** A chunk of an earlier build stays for a day, as a running command may yet load it. @param {string} folder */
export function removeOldChunks(folder) {
  mkdirSync(join(ROOT, folder), { recursive: true });
  for (const name of readdirSync(join(ROOT, folder))) {
    const path = join(ROOT, folder, name);
    if (Date.now() - statSync(path).mtimeMs > DAY_MS) rmSync(path);
  }
}
