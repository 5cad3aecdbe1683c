export type { Finding } from "./finding";
export { layOut } from "./layout";
export { isUpright } from "./layout/framing";
export type * from "./layout/types";
export { aisiShear, aisiTension, enBearing, lapOf, outsideScrewRange, screwStrength } from "./screws";
export type { Lap } from "./screws";
