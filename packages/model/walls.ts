/** A cold-formed steel shear wall, in SI. x runs along it from its left end, and y up from its foot. */

export interface WallSteel {
  E: number;
  fy: number;
  fu: number;
}

/** Outside dimensions. A track has no lip. */
export interface Channel {
  web: number;
  flange: number;
  lip: number;
  thickness: number;
  steel: WallSteel;
}

/** The studs at each end of the wall, and at each jamb. */
export interface Chords {
  studs: number;
  arrangement: "back-to-back" | "boxed";
  /** Between the screws that join its studs. */
  screwSpacing: number;
  /** In the wall's plane, and for twisting. Left out, it is the length between rows of blocking. */
  bucklingLength?: number;
  /** Elastic buckling loads of the whole chord. */
  localBuckling?: number;
  distortionalBuckling?: number;
}

export interface HoldDowns {
  /** At the wall's two ends, or at both ends of every full-height segment. */
  at: "ends" | "segments";
  stiffness: number;
  /** From the end of the wall, inwards to the rod. */
  offset: number;
  /** Design strengths, as their makers rate them. */
  strength?: number;
  rodStrength?: number;
  /** Into the chord. */
  screws?: number;
}

/** The bolts of the bottom track. */
export interface Anchors {
  /** In uplift. */
  stiffness: number;
  /** The design strength of one, in shear. */
  strength?: number;
}

/** Rows at equal heights. Without `screwSpacing` the sheathing is not screwed to them. */
export interface Blocking {
  rows: number;
  section: Channel;
  screwSpacing?: number;
}

interface Sheets {
  thickness: number;
  faces: 1 | 2;
  /** The way that a sheet's length, its ribs or its strands run. */
  orientation: "vertical" | "horizontal";
  sheetWidth: number;
  /** Left out, a sheet is as long as it needs to be. */
  sheetLength?: number;
}

export interface FlatSheathing extends Sheets {
  type: "flat-steel";
  steel: WallSteel;
}

export interface CorrugatedSheathing extends Sheets {
  type: "corrugated-steel";
  steel: WallSteel;
  /** `K` and the α factors come from the ECCS tables. */
  profile: {
    pitch: number;
    height: number;
    K: number;
    alpha1: number;
    alpha2: number;
    alpha3: number;
    alpha4: number;
    seams: "crest" | "trough";
  };
}

export interface BoardSheathing extends Sheets {
  type: "osb" | "plywood";
  /** Of plywood. */
  species: "douglas-fir" | "canadian-softwood";
  /** In its plane, with 1 along the strands. */
  elastic?: { E1: number; E2: number; G: number; nu: number };
}

export type Sheathing = FlatSheathing | CorrugatedSheathing | BoardSheathing;

/** Two crossed straps, from corner to corner, on each of `faces`. */
export interface Straps {
  width: number;
  thickness: number;
  steel: WallSteel;
  faces: 1 | 2;
  /** At each end of a strap. */
  screws: number;
  /** In one cross-section. */
  holes: number;
}

export const CONNECTIONS = ["sheet", "seam", "frame"] as const;
/** Sheet to frame, sheet to sheet, or frame to frame. */
export type Connection = (typeof CONNECTIONS)[number];

/** Slip and force, after the origin. The slip rises; the force may fall. */
export type SlipCurve = [number, number][];

export interface WallScrews {
  diameter: number;
  headDiameter?: number;
  /** Of the screw's own shank. */
  shearStrength?: number;
  /** The spacings are 0 in a wall that has no sheathing. */
  edgeSpacing: number;
  trackSpacing: number;
  fieldSpacing: number;
  seamSpacing: number;
  edgeDistance: number;
  /** Tested peak forces: as given, or else the peak of the tested curve. */
  tested: Partial<Record<Connection, number>>;
  curves: Partial<Record<Connection, SlipCurve>>;
  /** Slip per force, for the ECCS method. */
  flexibility: { sheet: number; seam: number };
}

export interface Opening {
  id: string;
  type: "door" | "window";
  /** Of its left jamb. */
  x: number;
  sill: number;
  width: number;
  height: number;
}

export interface Wall {
  height: number;
  width: number;
  studSpacing: number;
  stud: Channel;
  track: Channel;
  /** How the studs were formed, if their yield strength is to be raised for it. */
  coldWork?: "roll-formed" | "pressed";
  chords: Chords;
  holdDowns: HoldDowns;
  anchors: Anchors;
  blocking?: Blocking;
  sheathing?: Sheathing;
  straps?: Straps;
  screws: WallScrews;
  /** From left to right. None stands above another. */
  openings: Opening[];
  /** Whether the finite-element model lowers the strength of closely spaced screws in flat sheet by the fitted κ. */
  kappa: boolean;
  /** In the finite-element model. Left out, they are rigid unless the wall has an opening. */
  tracks?: "rigid" | "flexible";
}

/** In order of preference: those of the codes come first. */
export const WALL_METHOD_NAMES = {
  "aisi-table": "AISI table",
  "effective-strip": "Effective strip",
  "martinez-xu": "Martinez-Xu",
  chen: "Chen",
  eccs: "ECCS diagonal",
  strap: "Strap bracing",
  segmented: "Segmented wall",
  perforated: "Perforated wall, AISI",
  sugiyama: "Perforated wall, Sugiyama",
  "multi-strip": "Multi-strip",
  "finite-element": "Finite elements",
};
export type WallMethod = keyof typeof WALL_METHOD_NAMES;
export const WALL_METHODS = Object.keys(WALL_METHOD_NAMES) as WallMethod[];

/** What the design methods need to know besides the wall. */
export interface WallDesignBasis {
  action: "wind" | "earthquake";
  design: "LRFD" | "ASD";
  /** Of the steel sheet's table and deflection constant. */
  edition: "S240" | "S213";
  screwCode: "AISI" | "EN";
  /** The racking force to check: factored for LRFD. */
  shear?: number;
  /** On one chord: gravity that adds to its compression, dead load that holds it down, and overturning from above. */
  chordLoads: { gravity: number; dead: number; above: number };
  /** A sheathed wall's expected strength over its nominal one, for the chords and anchors in an earthquake. */
  expectedRatio: number;
  chenFactor: number;
  strips: { screws?: number; angle?: number };
}

export interface WallAnalysis extends WallDesignBasis {
  type: "wall";
  wall: string;
  /** Left out, it is the first design method that applies. */
  method?: WallMethod;
  /** Divides the finite elements. */
  refinement: number;
}
