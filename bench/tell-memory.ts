/** Loaded before a command that is being measured. */
import { peakMegabytes } from "./peak-memory";

process.on("exit", () => console.error(peakMegabytes()));
