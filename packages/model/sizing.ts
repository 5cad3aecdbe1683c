import { SECTION_NAMES } from "./catalogue/sections";
import type { Fire } from "./fires";
import type { Section } from "./model";

export const JOINT_KINDS = ["pinned", "semi-rigid", "rigid"] as const;
export type JointKind = (typeof JOINT_KINDS)[number];

/** Round figures of a plausible order, and nobody's quotation. They are per kg, piece or m² whatever the model's units. */
export const ILLUSTRATIVE_PRICES = {
  /** A kg of member. */
  steel: 1.5,
  /** A kg of plate or angle, cut and drilled. */
  plates: 2.5,
  /** An M20 with its holes, fitted. Other sizes go by their diameter. */
  bolts: 5,
  /** A kg of weld metal, laid in the shop, and on site. */
  welds: 60,
  siteWelds: 400,
  /** Fitting one, on top of its plate and welds. */
  stiffeners: 12,
  /** A m² of protected surface. */
  fireProtection: 25,
};
export type Prices = typeof ILLUSTRATIVE_PRICES;

export const familyOf = (catalogueName: string) => catalogueName.split(" ")[0];
export const SECTION_FAMILIES = [...new Set(SECTION_NAMES.map(familyOf))];

export interface SizingAnalysis {
  type: "sizing";
  /** The id of the analysis that says what passing means. Left out, it is the model's first of the type `checks`. */
  checks?: string;
  /** What a group may choose from, by name. Any other group keeps to its family. */
  sections: Map<string, Map<string, Section>>;
  keep: string[];
  keepJoints: string[];
  compare: JointKind[];
  /** Only those that the user gave. */
  prices: Partial<Prices>;
  currency?: string;
  /** The members whose fire protection is priced. */
  protectedMembers: Fire["heated"];
  /** The load that is the mass, for the period. */
  mass?: string;
  /** How many times the search for one design may check the frame. */
  trials: number;
}
