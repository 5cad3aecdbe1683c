import type { FigureKind, KeyFigure } from "@fixity/history";
import { formatNumber } from "@fixity/model";

/** `scale` turns a stored value into `unit`. */
export const FIGURES: Record<FigureKind, { name: string; unit: string; scale: number }> = {
  criticalFactor: { name: "Critical factor", unit: "", scale: 1 },
  limitFactor: { name: "Collapse factor", unit: "", scale: 1 },
  drift: { name: "Drift", unit: "%", scale: 100 },
  utilisation: { name: "Utilisation", unit: "", scale: 1 },
  weight: { name: "Steel weight", unit: "kg", scale: 1 },
  wallStrength: { name: "Wall strength", unit: "kN", scale: 1e-3 },
  fireTime: { name: "Fire time", unit: "min", scale: 1 },
};

export function formatFigure({ kind, value, atLeast }: KeyFigure): string {
  const { unit, scale } = FIGURES[kind];
  return `${atLeast ? "≥ " : ""}${formatNumber(value * scale)} ${unit}`.trim();
}

/** Where it governs, and a drift as engineers state its limit. */
export function figureNote({ kind, value, where }: KeyFigure): string {
  const ratio = kind === "drift" && value > 1e-5 && `h/${Math.floor(1 / value)}`;
  return [ratio, where && `in ${where}`].filter(Boolean).join(" ");
}

export function formatChange(from: KeyFigure, to: KeyFigure): string {
  if (from.atLeast || to.atLeast) return "";
  const [before, after] = [from.value, to.value];
  if (before === after) return "same";
  if (before === 0) return "from 0";
  const percent = (100 * (after - before)) / before;
  return Math.abs(percent) < 0.05 ? "under 0.1 %" : `${percent > 0 ? "+" : "−"}${Math.abs(percent).toFixed(1)} %`;
}
