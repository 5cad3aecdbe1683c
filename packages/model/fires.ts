/** Fire scenarios, in SI but for time, which is in minutes. */

export const NOMINAL_CURVES = ["iso834", "external", "hydrocarbon"] as const;
export type NominalCurve = (typeof NOMINAL_CURVES)[number];

/** How long a nominal curve is followed, unless the fire has a duration. */
export const NOMINAL_MINUTES = 240;

export const FIRE_GROWTHS = ["slow", "medium", "fast"] as const;

/** A compartment of EN 1991-1-2 annex A. */
export interface Compartment {
  floorArea: number;
  /** Of walls, floor and ceiling, with the openings. */
  enclosureArea: number;
  openingArea: number;
  openingHeight: number;
  /** The design value for each unit of floor, in MJ/m². */
  fireLoad: number;
  /** √(ρcλ) of the linings, in J/(m²·s^½·K). */
  b: number;
  growth: (typeof FIRE_GROWTHS)[number];
}

export type FireCurve =
  | { kind: NominalCurve }
  | { kind: "parametric"; compartment: Compartment }
  | { kind: "table"; points: [minutes: number, celsius: number][]; convection: number };

export interface Insulation {
  /** In kg/m³, W/(m·K) and J/(kg·K). */
  density: number;
  conductivity: number;
  specificHeat: number;
  /** Sprays follow the steel's contour, and boards box it in. */
  fit: "contour" | "box";
  /** The name of one of GENERIC_PROTECTIONS. */
  generic?: string;
}

/** Typical values of a kind of product, recalled and unverified. A real design needs the product's own test data. */
export const GENERIC_PROTECTIONS = {
  "sprayed-mineral-fibre": { density: 300, conductivity: 0.12, specificHeat: 1200, fit: "contour" },
  "vermiculite-cement": { density: 350, conductivity: 0.12, specificHeat: 1200, fit: "contour" },
  "gypsum-board": { density: 800, conductivity: 0.2, specificHeat: 1700, fit: "box" },
  "calcium-silicate-board": { density: 600, conductivity: 0.15, specificHeat: 1200, fit: "box" },
  "mineral-wool": { density: 150, conductivity: 0.2, specificHeat: 1200, fit: "box" },
} satisfies Record<string, Insulation>;

export interface Protection {
  material: Insulation;
  thickness: number;
}

/** How one member meets the fire. */
export interface Exposure {
  /** With 3, a slab covers the face on the section's +z side. */
  sides: 3 | 4;
  protection?: Protection;
  /** Between lateral restraints; 0 where it is held all along. Left out, it follows from the frame. */
  unbracedLength?: number;
}

export interface Fire {
  /** Its id in `fires`, unless the analysis describes it itself. */
  id?: string;
  heated: Map<string, Exposure>;
  /** With none, the heated members warm evenly. */
  curve?: FireCurve;
  duration?: number;
}

export const FIRE_CLASSES = [15, 20, 30, 45, 60, 90, 120, 180, 240] as const;
