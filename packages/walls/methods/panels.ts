/** Boards as rigid panels on a pinned frame. */
import type { BoardSheathing, Wall } from "@fixity/model";
import { notApplicable, solidSheathing } from "../basis";
import { layOut } from "../layout";
import type { WallPoint } from "../layout/types";

const CONSTANTS = {
  osb: { E: 9917e6, G: 925e6, bearing: 4.2e6 },
  "douglas-fir": { E: 10445e6, G: 825e6, bearing: 4.5e6 },
  "canadian-softwood": { E: 7376e6, G: 497e6, bearing: 4.5e6 },
};

/** As Martinez and Xu fitted them. */
export const boardConstants = ({ type, species }: BoardSheathing) => CONSTANTS[type === "osb" ? type : species];

export const sumOf = <Item>(items: Item[], value: (item: Item) => number) =>
  items.reduce((sum, item) => sum + value(item), 0);

export interface Panel {
  width: number;
  /** From the centre of the group. */
  screws: WallPoint[];
}

export function panelsOf(wall: Wall) {
  const board = solidSheathing(wall, ["osb", "plywood"], "OSB and plywood");
  const layout = layOut(wall);
  if (layout.sheets.some(({ bottom }) => bottom > 0))
    throw notApplicable("It is for boards that run from track to track, with no horizontal joint.");
  const panels = layout.sheets.map(({ left, right }, index): Panel => {
    const points = layout.screws.filter(({ sheet }) => sheet === index).map(({ at }) => at);
    const [x0, y0] = [0, 1].map((axis) => sumOf(points, (point) => point[axis]) / points.length);
    return { width: right - left, screws: points.map(([x, y]) => [x - x0, y - y0]) };
  });
  return { board, panels, layout };
}
