import type { LoadCategory } from "@fixity/model";

/** The load types of SAF's variable groups. Heavy vehicles have the same ψ factors as offices. */
export const LOAD_TYPES = {
  Domestic: "residential",
  Offices: "office",
  Congregation: "assembly",
  Shopping: "shopping",
  Storage: "storage",
  "Vehicle < 30kN": "parking",
  "Vehicle > 30kN": "office",
  Roofs: "roof",
  Snow: "snow",
  Wind: "wind",
  Temperature: "temperature",
} satisfies Record<string, LoadCategory>;
