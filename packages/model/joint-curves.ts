/** Moment-rotation laws, in SI. */

/** An empirical law is refused past `maxRotation`. */
interface Ranged {
  maxRotation: number;
}

/** The sizes that each of Frye and Morris's eight types takes. */
export const FRYE_MORRIS_SIZES = {
  "single-web-angle": ["da", "ta", "g"],
  "double-web-angle": ["da", "ta", "g"],
  "top-and-seat-with-web-angles": ["d", "t", "tc", "la", "g", "db"],
  "top-and-seat": ["d", "t", "la", "db"],
  "end-plate": ["dg", "tp", "db"],
  "stiffened-end-plate": ["dg", "tp"],
  "t-stub": ["d", "t", "lt", "db"],
  "header-plate": ["dp", "tp", "tw", "g"],
} as const;

/** `k` runs from the heel to the toe of the fillet, and `gauge` from the heel to the bolts in the column. */
export interface KishiChenAngle {
  length: number;
  thickness: number;
  k: number;
  gauge: number;
}

export type JointCurve =
  | { law: "linear"; stiffness: number }
  | { law: "bilinear"; stiffness: number; resistance: number; hardening: number }
  | { law: "multilinear"; points: [number, number][] }
  | { law: "power"; stiffness: number; resistance: number; n: number }
  | { law: "ec3"; stiffness: number; resistance: number; psi: number }
  | (Ranged & {
      law: "frye-morris";
      connection: keyof typeof FRYE_MORRIS_SIZES;
      sizes: Record<string, number>;
      resistance?: number;
    })
  | (Ranged & {
      law: "kishi-chen";
      E: number;
      G: number;
      fy: number;
      nutWidth: number;
      web?: KishiChenAngle & { count: 1 | 2; clearance?: number };
      flanges?: { beamDepth: number; top: KishiChenAngle; seat: { length: number; thickness: number } };
      n?: number;
    })
  | (Ranged & { law: "yee-melchers"; stiffness: number; resistance: number; hardening: number; C: number })
  | (Ranged & { law: "wu-chen"; stiffness: number; resistance: number; n: number })
  | (Ranged & { law: "lui-chen"; a: number; C: number[]; hardening: number; kinks: [number, number][] })
  | (Ranged & { law: "richard-abbott"; stiffness: number; resistance: number; hardening: number; n: number })
  | (Ranged & { law: "ramberg-osgood"; stiffness: number; resistance: number; rotation: number; n: number })
  /** Another curve, `by` times as stiff as before, and `strength` times as strong. It cannot be written in a model file. */
  | { law: "scaled"; curve: JointCurve; by: number; strength?: number };

export const FITTED_LAWS = [
  "power",
  "richard-abbott",
  "ramberg-osgood",
  "yee-melchers",
  "wu-chen",
  "lui-chen",
] as const;
export type FittedLaw = (typeof FITTED_LAWS)[number];
