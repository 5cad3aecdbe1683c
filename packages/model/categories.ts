/** ψ0, ψ1 and ψ2 of each kind of action: the recommended values of EN 1990 table A1.1. */
export const LOAD_CATEGORIES = {
  permanent: [1, 1, 1],
  residential: [0.7, 0.5, 0.3],
  office: [0.7, 0.5, 0.3],
  assembly: [0.7, 0.7, 0.6],
  shopping: [0.7, 0.7, 0.6],
  storage: [1, 0.9, 0.8],
  parking: [0.7, 0.7, 0.6],
  roof: [0, 0, 0],
  snow: [0.5, 0.2, 0],
  "high-snow": [0.7, 0.5, 0.2],
  wind: [0.6, 0.2, 0],
  temperature: [0.6, 0.5, 0],
  seismic: [0, 0, 0],
} as const;

export type LoadCategory = keyof typeof LOAD_CATEGORIES;

/** EN 1990 (6.11b): every action at ψ2, but for the leading one, if one is named, at ψ1. */
export function fireCombination(categories: ReadonlyMap<string, LoadCategory>, leading?: string): Map<string, number> {
  const factors = [...categories].map(([id, kind]) => [id, LOAD_CATEGORIES[kind][id === leading ? 1 : 2]] as const);
  return new Map(factors.filter(([, factor]) => factor > 0));
}
