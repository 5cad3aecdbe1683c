import { FIRE_GROWTHS, GENERIC_PROTECTIONS, NOMINAL_CURVES } from "@fixity/model";
import { each, either, ids, list, margin, named, NOT_NEGATIVE, number, object, POSITIVE, quantity } from "./fields";
import { size, tuple, upTo, word } from "./fields";

export const minutes = upTo(1440, "min");

export const insulation = named(
  "insulation",
  either(
    word(...Object.keys(GENERIC_PROTECTIONS)),
    object({
      density: number(NOT_NEGATIVE, "kg/m³"),
      conductivity: upTo(5, "W/(m·K)"),
      specificHeat: number(NOT_NEGATIVE, "J/(kg·K)"),
      fit: word("contour", "box"),
    }),
  ),
);

const compartment = object(
  {
    ...each(["floorArea", "enclosureArea", "openingArea"], quantity("area", POSITIVE)),
    ...{ openingHeight: size, fireLoad: number(POSITIVE, "MJ/m²"), b: number(POSITIVE, "J/(m²·√s·K)") },
  },
  { growth: word(...FIRE_GROWTHS) },
);

const curve = named(
  "fireCurve",
  either(
    word(...NOMINAL_CURVES),
    object({ parametric: compartment }),
    object({ points: list(tuple(number({}, "min"), number({}, "°C")), 2) }, { convection: upTo(200, "W/(m²·K)") }),
  ),
);

const exposure = {
  sides: word(3, 4),
  protection: named("protection", either(word("none"), object({ material: insulation, thickness: size }))),
  unbracedLength: margin,
};

export const fireKeys = { curve, duration: minutes, ...exposure, exposures: list(object({ members: ids }, exposure)) };

export const fire = object({ heated: ids }, fireKeys);
