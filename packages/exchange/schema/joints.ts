import { BOLT_GRADES, BOLT_SIZES, FRYE_MORRIS_SIZES } from "@fixity/model";
import { count, each, either, flag, length, list, margin, named, NOT_NEGATIVE, number, object } from "./fields";
import { positive, POSITIVE, quantity, size, tagged, tuple, within, word, type Field, type Keys } from "./fields";
import { materialName, sectionName } from "./frame";

export const curvePoints = list(tuple(quantity("rotation"), quantity("moment")));
const stiffness = quantity("rotationalStiffness", POSITIVE);
const resistance = quantity("moment", POSITIVE);
const hardening = quantity("rotationalStiffness", NOT_NEGATIVE);
const slope = quantity("rotationalStiffness");
const rotation = quantity("rotation", POSITIVE);

function law(sagging: Keys): Field {
  const curve = { stiffness, resistance };
  const empirical = { maxRotation: rotation, ...sagging };
  const angle = each(["length", "thickness", "k", "gauge"], size);
  const connections = Object.entries(FRYE_MORRIS_SIZES).map(([name, sizes]): [string, Field] => [
    name,
    object({ sizes: object(each(sizes, size)) }, { resistance, ...empirical }),
  ]);
  return tagged("law", {
    linear: object({ stiffness }, sagging),
    bilinear: object(curve, { hardening, ...sagging }),
    multilinear: object({ points: curvePoints }, sagging),
    power: object({ ...curve, n: positive }, sagging),
    ec3: object({ ...curve, psi: positive }, sagging),
    "frye-morris": tagged("connection", Object.fromEntries(connections)),
    "kishi-chen": object(
      { material: materialName, nutWidth: size },
      {
        web: object({ ...angle, count: word(1, 2) }, { clearance: margin }),
        flanges: object({ beamDepth: size, top: object(angle), seat: object({ length: size, thickness: size }) }),
        n: positive,
        ...empirical,
      },
    ),
    "yee-melchers": object(curve, { hardening, C: quantity("moment", NOT_NEGATIVE), ...empirical }),
    "wu-chen": object({ ...curve, n: positive }, empirical),
    "lui-chen": either(
      object(
        { specimen: word("single-web-angle", "top-and-seat", "flush-end-plate", "extended-end-plate") },
        empirical,
      ),
      object(
        { a: rotation, C: list(quantity("moment"), 1) },
        { hardening: slope, kinks: list(tuple(rotation, slope)), ...empirical },
      ),
    ),
    "richard-abbott": object({ ...curve, n: positive }, { hardening, ...empirical }),
    "ramberg-osgood": object({ ...curve, n: number({ exclusiveMinimum: 1 }) }, { rotation, ...empirical }),
  });
}

const stock = { section: sectionName, material: materialName };
export const rolled = named("rolled", object(stock));
const stress = quantity("stress", POSITIVE);
const plate = { thickness: size, material: materialName };
const bolt = { size: word(...BOLT_SIZES), grade: word(...BOLT_GRADES) };
const boltPairs = (required: Keys, optional: Keys = {}) =>
  object({ ...bolt, gauge: size, ...required }, { washer: size, length: size, ...optional });
const webBolts = object({ ...bolt, count, pitch: size, eccentricity: size }, { washer: size });
const welds = named("welds", object({ flange: size, web: size }, { compressionFlange: size }));
const cleat = object({ ...stock, length: size, gap: margin });
const method = word(1, 2);
const slab = object({
  ...{ area: quantity("area", POSITIVE), fsk: stress, height: size },
  studs: object({ count, length: size }, { stiffness: quantity("stiffness", POSITIVE) }),
});
const onColumn = {
  ...{ beam: rolled, column: rolled, beta: either(word("auto"), within(0, 2)) },
  ...{ columnTop: margin, columnStress: quantity("stress", NOT_NEGATIVE) },
  stiffeners: named(
    "stiffeners",
    object({ ...plate, width: size, weld: size }, { at: word("both", "top", "bottom"), diagonal: flag }),
  ),
  doubler: named("doubler", object({ ...plate, width: size }, { sides: word(1, 2), weld: word("butt", "fillet") })),
};
const boltedPlate = {
  plate: object({ ...plate, width: size }, { above: margin, below: margin }),
  bolts: boltPairs({ tensionRows: list(length, 1) }, { shearRows: list(length) }),
  welds,
};
const tStubs = { method, alpha: within(4.45, 8) };

const byParts = tagged("type", {
  welded: object({ welds }, onColumn),
  "end-plate": object(boltedPlate, { ...onColumn, ...tStubs, backingPlates: object(plate), slab }),
  splice: object(boltedPlate, { beam: rolled, ...tStubs, otherPlate: object(plate) }),
  "flange-cleats": object(
    { cleats: cleat, bolts: boltPairs({ columnRow: size, beamRows: list(length, 1) }, { preloaded: flag }) },
    { ...onColumn, method },
  ),
  "contact-plate": object({ plate: object({ ...plate, height: size }), slab }, onColumn),
  base: object(
    {
      plate: object({ ...plate, width: size, length: size }),
      anchors: boltPairs({ offset: size }),
      concrete: object({ fck: stress, grout: margin }, { kj: within(1, 3), E: stress }),
      welds,
    },
    { column: rolled, axialForce: either(word("auto"), quantity("force")) },
  ),
  "web-angles": object({ angles: cleat, bolts: webBolts }, { beam: rolled, column: rolled }),
  "fin-plate": object(
    { plate: object({ ...plate, length: size, width: size, gap: margin }), bolts: webBolts, weld: size },
    { beam: rolled },
  ),
});

export const joint = either(law({ sagging: named("saggingLaw", law({})) }), byParts);
