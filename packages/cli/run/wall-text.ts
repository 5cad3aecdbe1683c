import type { WallResult } from "@fixity/engine";

export const wallLines = ({ governs }: WallResult): string[] => ["", `Governed by ${governs}.`];
