/** The exact buckling load of a line of columns whose ends are held sideways, all under one axial force. */
import { bisect } from "@fixity/numerics";

/** From the bottom up. A stiffness is rotational, and may be 0 or Infinity. */
export type Link =
  | { kind: "restraint"; stiffness: number }
  | { kind: "joint"; stiffness: number }
  | { kind: "column"; rigidity: number; length: number };

/** The stability functions s and s·c, for u = L·√(N/EI). */
function stabilityFunctions(u: number): [number, number] {
  if (u < 0.05) return [4 - (2 * u * u) / 15, 2 + (u * u) / 30];
  const d = 2 - 2 * Math.cos(u) - u * Math.sin(u);
  return [(u * (Math.sin(u) - u * Math.cos(u))) / d, (u * (u - Math.sin(u))) / d];
}

/** Eliminates the rotations from the bottom up; the chain stands while no pivot is negative. */
function stands(chain: readonly Link[], force: number): boolean {
  let below = 0;
  for (const link of chain) {
    if (link.kind === "restraint") {
      below += link.stiffness;
      continue;
    }
    if (link.kind === "joint" && link.stiffness === Infinity) continue;
    const [near, far] =
      link.kind === "joint"
        ? [link.stiffness, link.stiffness]
        : stabilityFunctions(link.length * Math.sqrt(force / link.rigidity)).map(
            (s) => (s * link.rigidity) / link.length,
          );
    const pivot = below + near;
    if (pivot < 0) return false;
    below = far === 0 ? near : near - far * (far / pivot);
  }
  return below >= 0;
}

export function chainBucklingLoad(chain: readonly Link[]): number {
  const clamped = chain.map((link) =>
    link.kind === "column" ? link.rigidity * ((2 * Math.PI) / link.length) ** 2 : Infinity,
  );
  return bisect((force) => stands(chain, force), 0, Math.min(...clamped), 44);
}

/**
 * Meghezzi Larafi's (a₁ + ψ/3)·(a₂ + ψ/3) = (φ/6)², in stiffness form. Each end's `a` is EI/L times its flexibility:
 * 0 where clamped, Infinity at a pin.
 */
export function bracedK(aStart: number, aEnd: number): number {
  const load = chainBucklingLoad([
    { kind: "restraint", stiffness: 1 / aStart },
    { kind: "column", rigidity: 1, length: 1 },
    { kind: "restraint", stiffness: 1 / aEnd },
  ]);
  return Math.PI / Math.sqrt(load);
}
