import type { SizingResult } from "@fixity/engine";
import type { Units } from "@fixity/model";

export const sizingLines: (result: SizingResult, units: Units) => string[] = () => [];
