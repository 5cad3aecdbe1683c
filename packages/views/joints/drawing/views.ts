import type { JointParts, Rolled } from "@fixity/model";
import { base } from "./base";
import { finPlate, flangeCleats, webAngles } from "./cleated";
import { contactPlate, endPlate, splice, welded } from "./plated";
import type { View } from "./shapes";

/** None while the joint lacks a member. `lent` stands in for those that it leaves out. */
export function viewsOf(parts: JointParts, lent: { beam?: Rolled; column?: Rolled } = {}): View[] {
  const beam = ("beam" in parts && parts.beam) || lent.beam;
  const column = ("column" in parts && parts.column) || lent.column;
  if (parts.type === "base") return column ? base({ ...parts, column }) : [];
  if (!beam) return [];
  if (parts.type === "splice") return splice({ ...parts, beam });
  if (parts.type === "fin-plate") return finPlate({ ...parts, beam });
  if (!column) return [];
  switch (parts.type) {
    case "end-plate":
      return endPlate({ ...parts, beam, column });
    case "welded":
      return welded({ ...parts, beam, column });
    case "contact-plate":
      return contactPlate({ ...parts, beam, column });
    case "flange-cleats":
      return flangeCleats({ ...parts, beam, column });
    case "web-angles":
      return webAngles({ ...parts, beam, column });
  }
}
