import { parseModel } from "@fixity/model";

/** Balh's 1220 × 2440 wall of 0.76 mm flat sheet, in N and mm. `screws` is merged; other keys replace its own. */
export const wallDocument = ({ screws = {}, ...changes } = {}, analyses = {}, materials = {}) => ({
  format: 1,
  units: { length: "mm", force: "N" },
  materials: { frame: { E: 203000, fy: 346, fu: 496 }, sheet: { E: 203000, fy: 284, fu: 373 }, ...materials },
  walls: {
    W: {
      height: 2440,
      width: 1220,
      studSpacing: 610,
      stud: { web: 92.1, flange: 41.3, lip: 12.7, thickness: 1.09, material: "frame" },
      track: { web: 92.1, flange: 31.8, thickness: 1.09, material: "frame" },
      sheathing: { type: "flat-steel", thickness: 0.76, sheetWidth: 1220, material: "sheet" },
      screws: { diameter: 4.166, edgeSpacing: 101.6, fieldSpacing: 300, ...screws },
      ...changes,
    },
  },
  analyses,
});

export const wallOf = (changes = {}, materials = {}) =>
  parseModel(wallDocument(changes, {}, materials)).model.walls.get("W");
