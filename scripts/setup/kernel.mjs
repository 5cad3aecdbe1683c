import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { buildStep } from "./build-step.mjs";
import { dependencies } from "./dependencies.mjs";
import { ROOT } from "./root.mjs";

const SOURCE = "packages/numerics/kernel/assembly";
const OUTPUT = "packages/numerics/kernel/generated/binaries.ts";

const OPTIONS = [
  "-O3 --runtime stub --noAssert --enable simd --importMemory --noExportMemory --maximumMemory 65536",
  // These warn of 64-bit addresses, and of vectors in functions that only the kernel itself calls.
  "--disableWarning 112 --disableWarning 201",
].join(" ");
const BUILDS = {
  single: `${SOURCE}/index.ts ${OPTIONS}`,
  // A page may use shared memory only if it is isolated, so this is a build apart.
  shared: `${SOURCE}/index.ts ${OPTIONS} --enable threads --sharedMemory`,
  ordering: `${SOURCE}/ordering/index.ts ${OPTIONS} --use abort= --uncheckedBehavior always`,
};

/** @param {string} options @returns {Promise<string>} The module, in Base64. */
async function compile(options) {
  const { main } = await import("assemblyscript/asc");
  let binary = "";
  const { error, stderr } = await main(["--baseDir", ROOT, "--outFile", "kernel.wasm", ...options.split(" ")], {
    writeFile: (_, contents) => void (binary = Buffer.from(contents).toString("base64")),
  });
  if (error) throw new Error(`${error.message}\n${stderr.toString()}`);
  return binary;
}

/** The solver's WebAssembly, as a module that any bundler takes and that loads with no file or request. */
export const kernel = buildStep({
  name: "kernel",
  needs: [dependencies],
  sources: [SOURCE],
  outputs: [OUTPUT],
  async make() {
    /** @type {Record<string, string>} */
    const binaries = {};
    for (const [name, options] of Object.entries(BUILDS)) binaries[name] = await compile(options);
    const path = join(ROOT, OUTPUT);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.new`, `export const BINARIES = ${JSON.stringify(binaries, null, 2)};\n`);
    renameSync(`${path}.new`, path);
  },
});
