import { existsSync, readFileSync } from "node:fs";

const STATUS = "/proc/self/status";

/** Of this process. On Linux `maxRSS` starts from the parent's size, so the kernel's own record is preferred. */
export function peakMegabytes(): number {
  const recorded = existsSync(STATUS) && /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))?.[1];
  return (1024 * Number(recorded || process.resourceUsage().maxRSS)) / 1e6;
}
