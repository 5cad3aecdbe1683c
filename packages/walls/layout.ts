/** Where a wall's members, sheets and screws are. The drawing, the design methods and the finite-element model share it. */
import type { Wall } from "@fixity/model";
import { frameOf, jointsOf } from "./layout/framing";
import { screwsOf } from "./layout/screws";
import { sheetsOf } from "./layout/sheets";
import type { WallLayout } from "./layout/types";

export function layOut(wall: Wall): WallLayout {
  const members = frameOf(wall);
  const sheets = sheetsOf(wall, members);
  return { members, joints: jointsOf(members), sheets, screws: screwsOf(wall, members, sheets) };
}
