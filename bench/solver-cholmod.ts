/** CHOLMOD is only a yardstick: nothing in the product needs it. */
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const SOURCE = fileURLToPath(new URL("../bench/solver-cholmod.c", import.meta.url));

/** The environment, or an OpenBLAS older than the processor, may pick narrower kernels, which would flatter us. */
function bestKernels(): string | undefined {
  const flags = existsSync("/proc/cpuinfo") ? readFileSync("/proc/cpuinfo", "utf8") : "";
  return /\bavx512vl\b/.test(flags) ? "SkylakeX" : /\bavx2\b/.test(flags) ? "Haswell" : undefined;
}

/** Undefined where there is no C compiler, CHOLMOD or OpenBLAS. */
export function buildCholmod(folder: string) {
  const program = join(folder, "cholmod");
  const args = ["-O2", "-I/usr/include/suitesparse", SOURCE, "-o", program, "-lcholmod", "-lopenblas"];
  if (spawnSync("cc", args).status !== 0) return undefined;
  const env = {
    OPENBLAS_CORETYPE: bestKernels(),
    OPENBLAS_NUM_THREADS: "1",
    OMP_THREAD_LIMIT: "1",
  };
  return { command: [program], env };
}
