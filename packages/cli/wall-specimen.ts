/** A row of wall-tests.csv as a model, in N and mm. */
import { FileProblem } from "./run/files";
import { numbersOf } from "./test-data";
import type { Row } from "./test-data";

const E = 203000;
const TYPES = new Map([
  ["flat steel", "flat-steel"],
  ["corrugated steel", "corrugated-steel"],
  ["OSB", "osb"],
]);
/** A screw in every trough, and the only shape of rib whose constant is published with these tests. */
const standInProfile = (pitch: number) => ({ pitch, height: 0.16 * pitch, K: 0.282 });
/** Stud to track, as tested on the framing of the walls whose sheet screws were tested too. */
const FRAME_SCREW = 4880;

export function wallModel(row: Row, place: string) {
  const value = numbersOf(row, place);
  const optional = (column: string) => (row[column] ? value(column) : undefined);
  const sizesIn = (column: string) => (row[column]?.match(/\d+(\.\d+)?/g) ?? []).map(Number);
  const channel = (column: string) => {
    const [web, flange, lip] = sizesIn(column);
    return { web, flange, lip, thickness: value("t_frame_mm"), material: "frame" };
  };
  const steel = (part: string) => ({ E, fy: value(`fy_${part}_MPa`), fu: value(`fu_${part}_MPa`) });
  const type = TYPES.get(row.sheathing);
  if (!type) throw new FileProblem(`${place}: "sheathing" must be ${[...TYPES.keys()].join(", ")}.`);
  const isSteel = type !== "osb";
  const isCorrugated = type === "corrugated-steel";
  const tested = optional("screw_peak_kN");
  const opening = row.opening !== "none" && {
    ...{ type: row.opening, x: value("opening_x_mm"), width: value("opening_w_mm"), height: value("opening_h_mm") },
    sill: optional("opening_sill_mm") || undefined,
  };
  const wall = {
    ...{ height: value("height_mm"), width: value("width_mm"), studSpacing: value("stud_spacing_mm") },
    ...{ stud: channel("stud_section_mm"), track: channel("track_section_mm") },
    chords: { arrangement: row.chord?.includes("boxed") ? "boxed" : "back-to-back" },
    sheathing: {
      ...{ type, thickness: value("t_sheathing_mm"), sheetWidth: sizesIn("sheet_layout")[0] },
      orientation: row.sheet_layout?.split(" ")[0],
      material: isSteel ? "sheet" : undefined,
      profile: isCorrugated ? standInProfile(value("edge_spacing_mm")) : undefined,
    },
    screws: {
      ...{ diameter: value("screw_d_mm"), edgeSpacing: value("edge_spacing_mm") },
      ...{ trackSpacing: value("track_spacing_mm"), fieldSpacing: value("field_spacing_mm") },
      seamSpacing: optional("seam_spacing_mm"),
      ...(tested && { strength: 1e3 * tested, frameStrength: FRAME_SCREW }),
    },
    openings: opening ? { opening } : undefined,
  };
  const materials = { frame: steel("frame"), sheet: isSteel ? steel("sheathing") : undefined };
  const document: object = JSON.parse(
    JSON.stringify({ units: { length: "mm", force: "N" }, materials, walls: { W: wall } }),
  );
  return {
    document,
    assumed: isCorrugated
      ? ["its profile is not recorded, so ribs at the pitch of the screws, with K = 0.282, stand in."]
      : [],
  };
}
