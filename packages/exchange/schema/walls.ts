import { WALL_METHODS } from "@fixity/model";
import { count, each, either, flag, length, list, margin, named, NOT_NEGATIVE, number, object, pasted } from "./fields";
import { positive, POSITIVE, quantity, size, table, tagged, text, tuple, upTo, word } from "./fields";
import { materialName } from "./frame";

const force = quantity("force", POSITIVE);
const stiffness = quantity("stiffness", POSITIVE);
const steel = { thickness: size, material: materialName };
const channel = named("channel", object({ web: size, flange: size, ...steel }, { lip: margin }));
const faces = word(1, 2);
const laid = { faces, orientation: word("vertical", "horizontal"), sheetLength: size };
const board = { sheetWidth: size, thickness: size };
const elastic = object({ ...each(["E1", "E2", "G"], quantity("stress", POSITIVE)), nu: number(NOT_NEGATIVE) });
const profile = object(
  { pitch: size, height: size, K: upTo(20) },
  { ...each(["alpha1", "alpha2", "alpha3", "alpha4"], positive), seams: word("crest", "trough") },
);
const opening = { x: length, width: size, height: size };

export const testRecord = named("testRecord", either(pasted, list(tuple(length, quantity("force")))));

export const wall = object(
  {
    ...{ height: size, width: size, studSpacing: size, stud: channel, track: channel },
    screws: object(
      { diameter: size },
      {
        ...each(["headDiameter", "edgeSpacing", "trackSpacing", "fieldSpacing", "seamSpacing"], size),
        edgeDistance: margin,
        ...each(["shearStrength", "strength", "seamStrength", "frameStrength"], force),
        curves: object({}, each(["sheet", "seam", "frame"], testRecord)),
        flexibility: object({}, each(["sheet", "seam"], upTo(5, "mm/kN"))),
      },
    ),
  },
  {
    coldWork: word("roll-formed", "pressed"),
    chords: object(
      {},
      {
        ...{ studs: word(1, 2), arrangement: word("back-to-back", "boxed"), screwSpacing: size, bucklingLength: size },
        ...{ localBuckling: force, distortionalBuckling: force },
      },
    ),
    holdDowns: object(
      {},
      { at: word("ends", "segments"), stiffness, offset: margin, strength: force, rodStrength: force, screws: count },
    ),
    anchors: object({}, { stiffness, strength: force }),
    blocking: object({}, { rows: count, section: channel, screwSpacing: size }),
    sheathing: tagged("type", {
      "flat-steel": object({ sheetWidth: size, ...steel }, laid),
      "corrugated-steel": object({ sheetWidth: size, ...steel, profile }, laid),
      osb: object(board, { ...laid, elastic }),
      plywood: object(board, { ...laid, elastic, species: word("douglas-fir", "canadian-softwood") }),
    }),
    straps: object({ width: size, ...steel, screws: count }, { faces, holes: count }),
    openings: table(tagged("type", { door: object(opening), window: object({ ...opening, sill: size }) })),
    kappa: flag,
    tracks: word("rigid", "flexible"),
  },
);

export const wallBasis = {
  method: word(...WALL_METHODS),
  ...{ action: word("wind", "earthquake"), design: word("LRFD", "ASD"), edition: word("S240", "S213") },
};

export const wallPanel = object({ wall: text, nodes: list(text, 4) }, { ...wallBasis, stiffness });
