import type { SizedDesign, SizingResult } from "@fixity/engine";
import type { Prices } from "@fixity/model";

export type AnyDesign = SizingResult["designs"][number];

export const DESIGN_NAMES: Record<AnyDesign["name"], string> = {
  given: "As given",
  lightest: "Lightest",
  pinned: "Pinned",
  "semi-rigid": "Semi-rigid",
  rigid: "Rigid",
};

export const PRICE_WORDS: Record<keyof Prices, { name: string; per: string }> = {
  steel: { name: "Steel", per: "kg" },
  plates: { name: "Plates", per: "kg" },
  bolts: { name: "Bolts", per: "M20" },
  welds: { name: "Shop welds", per: "kg" },
  siteWelds: { name: "Site welds", per: "kg" },
  stiffeners: { name: "Stiffeners", per: "piece" },
  fireProtection: { name: "Fire protection", per: "m²" },
};
export const PRICE_ITEMS = Object.keys(PRICE_WORDS) as (keyof Prices)[];

export const sized = (design: AnyDesign): SizedDesign | undefined => ("cost" in design ? design : undefined);
