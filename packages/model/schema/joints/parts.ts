import type * as z from "zod";
import type { JointParts } from "../../joint-parts";
import { DIMENSIONS } from "../../units";
import { flag, number, object, oneOf, tagged } from "../fields";
import type { Quantity } from "../fields";
import type { Stock } from "../stock";
import { pieceSchemas } from "./pieces";

export function partsSchema(quantity: Quantity, stock: Stock): z.ZodType<JointParts> {
  const pieces = pieceSchemas(quantity, stock);
  const { size, margin, rows, plate, boltPairs, withSteel, withBolt, rolled, welds, method, onColumn, slab } = pieces;
  const someRows = rows.refine((given) => given.length > 0, "give at least one row");
  const stress = quantity(DIMENSIONS.stress, "positive");
  const boltedPlate = {
    plate: object({
      ...plate,
      width: size,
      above: margin.optional().default(0),
      below: margin.optional().default(0),
    }).transform(withSteel),
    bolts: object({ ...boltPairs, tensionRows: someRows, shearRows: rows.optional().default([]) }).transform(withBolt),
    welds,
    method,
    alpha: number.refine((alpha) => alpha >= 4.45 && alpha <= 8, "must be from 4.45 to 8").optional(),
  };

  return tagged<JointParts>("type", {
    welded: () => object({ type: oneOf(["welded"]), ...onColumn, welds }),
    "end-plate": () =>
      object({
        type: oneOf(["end-plate"]),
        ...onColumn,
        ...boltedPlate,
        backingPlates: pieces.simplePlate.optional(),
        slab: slab.optional(),
      }),
    splice: () =>
      object({
        type: oneOf(["splice"]),
        beam: rolled,
        ...boltedPlate,
        otherPlate: pieces.simplePlate.optional(),
      }),
    "flange-cleats": () =>
      object({
        type: oneOf(["flange-cleats"]),
        ...onColumn,
        cleats: pieces.cleat,
        bolts: object({ ...boltPairs, columnRow: size, beamRows: someRows, preloaded: flag.default(false) }).transform(
          withBolt,
        ),
        method,
      }),
    "contact-plate": () =>
      object({
        type: oneOf(["contact-plate"]),
        ...onColumn,
        plate: object({ ...plate, height: size }).transform(withSteel),
        slab,
      }),
    base: () =>
      object({
        type: oneOf(["base"]),
        column: rolled,
        plate: object({ ...plate, width: size, length: size }).transform(withSteel),
        anchors: object({ ...boltPairs, offset: size }).transform(withBolt),
        concrete: object({
          fck: stress,
          kj: number.refine((kj) => kj >= 1 && kj <= 3, "must be from 1 to 3").default(1),
          grout: margin,
          E: stress.optional(),
        }),
        welds,
        axialForce: pieces.orAuto(quantity(DIMENSIONS.force)),
      }),
    "web-angles": () =>
      object({
        type: oneOf(["web-angles"]),
        beam: rolled,
        column: rolled,
        angles: pieces.cleat,
        bolts: pieces.webBolts,
      }),
    "fin-plate": () =>
      object({
        type: oneOf(["fin-plate"]),
        beam: rolled,
        plate: object({ ...plate, length: size, width: size, gap: margin }).transform(withSteel),
        bolts: pieces.webBolts,
        weld: size,
      }),
  });
}
