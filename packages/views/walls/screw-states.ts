import type { ConnectionLaw } from "@fixity/engine";
import { forceAt } from "@fixity/walls";

/** From sound to spent. Past its peak a screw is also drawn larger and as a diamond, so colour is not the only sign. */
export const SCREW_STATES = [
  { name: "under 40 % of its peak", colour: "var(--color-band-0)", size: 2 },
  { name: "to 80 %", colour: "var(--color-band-1)", size: 2.4 },
  { name: "to its peak", colour: "var(--color-band-3)", size: 2.8 },
  { name: "lost up to 20 %", colour: "var(--color-band-4)", size: 4 },
  { name: "to 50 %", colour: "var(--color-band-5)", size: 4.6 },
  { name: "more", colour: "var(--color-band-6)", size: 5.2 },
];
export const FIRST_DAMAGED = 3;

/** The part of its peak force that a screw can carry at its greatest slip. */
export const shareAt = ({ curve, strength }: ConnectionLaw, slip: number) => forceAt(curve, slip) / strength;

export function stateOf(law: ConnectionLaw, slip: number): number {
  const share = shareAt(law, slip);
  if (slip <= law.slipAtPeak) return share < 0.4 ? 0 : share < 0.8 ? 1 : 2;
  return share >= 0.8 ? 3 : share >= 0.5 ? 4 : 5;
}
