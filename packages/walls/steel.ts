import type { Sheet } from "@fixity/joints";
import type { Wall, WallSteel } from "@fixity/model";

export interface FormedSection {
  steel: Pick<WallSteel, "fy" | "fu">;
  thickness: number;
  area: number;
  /** Of 90°, with an inner radius of at most 5t. */
  bends: number;
}

/** It holds in tension, and in compression only where the section is fully effective. */
export function averageYield(section: FormedSection, forming: NonNullable<Wall["coldWork"]>, parent: Sheet): number {
  const { steel, thickness, area, bends } = section;
  return parent
    .section("Cold work", "EN 1993-1-3 3.2.2")
    .given("stress", { f_yb: steel.fy, f_u: steel.fu })
    .given("ratio", { k: forming === "roll-formed" ? 7 : 5, n: bends })
    .given("length", { t: thickness })
    .given("area", { A_g: area })
    .find("stress", "f_ya = min(f_yb + (f_u - f_yb) * k * n * t^2 / A_g, (f_u + f_yb) / 2)");
}

/** A point of a coupon's curve, up to necking, as true stress and strain. */
export function trueStress(stress: number, strain: number, E: number) {
  const [trueValue, trueStrain] = [stress * (1 + strain), Math.log1p(strain)];
  return { stress: trueValue, strain: trueStrain, plasticStrain: trueStrain - trueValue / E };
}
