/** Joints laid out by rule for their beam and column. The component method says whether each fits, and what it holds. */
import { catalogueBolt } from "@fixity/model";
import type { Bolt, BoltedPlate, EndPlateJoint, FinPlateJoint, Rolled, Steel } from "@fixity/model";
import type { Stiffeners, WeldedJoint, Welds } from "@fixity/model";
import { epsilon } from "./component/basis";
import { legOf } from "./component/rules";

export type StandardJoint = FinPlateJoint | EndPlateJoint | WeldedJoint;

/** In mm. */
export const THICKNESSES = [8, 10, 12, 15, 20, 25, 30];

const roundUp = (metres: number, stepInMm: number) => (Math.ceil((metres * 1000) / stepInMm - 1e-9) * stepInMm) / 1000;
/** About full strength, for any grade. */
const throatFor = (thickness: number, { fy, fu }: Steel) => Math.max(0.003, roundUp((0.8 * thickness * fy) / fu, 1));

function weldsFor({ tf, tw, steel }: Rolled): Welds {
  const flange = throatFor(tf, steel);
  return { flange, compressionFlange: flange, web: throatFor(tw, steel) };
}

export function stiffenersFor(beam: Rolled, column: Rolled, steel: Steel): Stiffeners {
  const thickness = (THICKNESSES.find((size) => size >= 1000 * beam.tf) ?? 30) / 1000;
  const width = Math.floor(200 * Math.min((column.b - column.tw) / 2, 14 * epsilon(steel) * thickness)) / 200;
  return { at: "both", thickness, width, weld: throatFor(thickness, steel), diagonal: false, steel };
}

interface PlateLayout {
  bolt: Bolt;
  isWide?: boolean;
  isExtended: boolean;
  /** Tension rows between the flanges. */
  rows: number;
  /** In mm. */
  thickness: number;
  steel: Steel;
}

/** Undefined where the beam is too shallow for so many rows. */
export function standardPlate(
  { bolt, isWide, isExtended, rows, thickness, steel }: PlateLayout,
  beam: Rolled,
  column: Rolled | undefined,
): Pick<BoltedPlate, "plate" | "bolts" | "welds"> | undefined {
  const welds = weldsFor(beam);
  const leg = legOf(welds.flange);
  const [flush, edge] = [roundUp(leg + 0.002, 5), roundUp(1.5 * bolt.d0, 5)];
  const clear = roundUp(leg + bolt.washer / 2 + 0.008, 5);
  const [pitch, inside] = [roundUp(3 * bolt.d0, 10), roundUp(beam.tf + clear, 5)];
  const webs = Math.max(beam.tw + 2 * legOf(welds.web), column ? column.tw + 2 * column.r : 0);
  const tightest = roundUp(Math.max(3 * bolt.d0, webs + bolt.washer), 10);
  const gauge = isWide ? roundUp(tightest + 0.03, 10) : tightest;
  const inner = Array.from({ length: rows }, (_, row) => roundUp(inside + row * pitch, 1));
  if (rows > 1 && inner[rows - 1] > 0.6 * beam.h) return undefined;
  const lowest = Math.floor(200 * (beam.h - inside)) / 200;
  return {
    plate: {
      width: roundUp(Math.max(beam.b + 2 * leg, gauge + 2 * edge), 10),
      above: isExtended ? roundUp(clear + edge, 5) : flush,
      below: flush,
      thickness: thickness / 1000,
      steel,
    },
    bolts: { ...bolt, gauge, tensionRows: isExtended ? [-clear, ...inner] : inner, shearRows: [lowest] },
    welds,
  };
}

/** The plate is half as thick as the bolts, so that it yields first, and 0.6 as deep as the beam, to stop that twisting. */
function finPlate(bolt: Bolt, count: number, beam: Rolled): FinPlateJoint | undefined {
  const [thickness, gap, side, end] = [bolt.d / 2, 0.01, roundUp(2 * bolt.d, 5), roundUp(1.5 * bolt.d0, 5)];
  const pitch = roundUp(Math.max(2.5 * bolt.d0, (0.6 * beam.h - 2 * end) / (count - 1)), 5);
  // EN 1993-1-8 table 3.3.
  if (pitch > Math.min(0.2, 14 * Math.min(thickness, beam.tw))) return undefined;
  return {
    type: "fin-plate",
    plate: { thickness, gap, length: (count - 1) * pitch + 2 * end, width: gap + 2 * side, steel: beam.steel },
    bolts: { ...bolt, count, pitch, eccentricity: gap + side },
    weld: throatFor(thickness, beam.steel),
  };
}

/** With each, a plate thin enough to yield before it breaks, and one about as thick as it is; in mm. */
const PLATES = { M12: [8, 12], M16: [8, 15], M20: [12, 20], M24: [12, 25], M30: [15, 30] };
const MOST_FIN_BOLTS = 10;

function boltsFor({ h }: Rolled) {
  const sizes = Object.keys(PLATES) as (keyof typeof PLATES)[];
  const first = h <= 0.22 ? 0 : h <= 0.45 ? 1 : 2;
  return sizes.slice(first, first + 3).map((size) => ({ bolt: catalogueBolt(size, "8.8"), plates: PLATES[size] }));
}

/** Each has a name that stands for the same layout on any beam. */
export function* standardPins(beam: Rolled): Generator<[string, StandardJoint]> {
  for (const { bolt } of boltsFor(beam))
    for (let count = 2; count <= MOST_FIN_BOLTS; count++) {
      const joint = finPlate(bolt, count, beam);
      if (joint) yield [`fin ${bolt.size} ${count}`, joint];
    }
}

/** As `standardPins`. An unstiffened column's web is taken to be at yield, which is safe whatever the column carries. */
export function* standardMomentJoints(
  beam: Rolled,
  column: Rolled,
  columnEnds: boolean,
): Generator<[string, StandardJoint]> {
  const { steel } = beam;
  const stiffeners = stiffenersFor(beam, column, steel);
  const bare = { columnStress: column.steel.fy };
  const onColumn = (above: number) => ({ beta: "auto" as const, ...(columnEnds && { columnTop: above }) });
  const welded = { type: "welded" as const, welds: weldsFor(beam), ...onColumn(0.02) };
  yield ["welded diagonal", { ...welded, stiffeners: { ...stiffeners, diagonal: true } }];
  yield ["welded stiffened", { ...welded, stiffeners }];
  yield ["welded", { ...welded, ...bare }];
  for (const { bolt, plates } of boltsFor(beam))
    for (const isExtended of [false, true])
      for (const rows of [1, 2])
        for (const thickness of plates) {
          const plated = standardPlate({ bolt, isExtended, rows, thickness, steel }, beam, column);
          if (!plated) continue;
          const name = `${isExtended ? "extended" : "flush"} ${bolt.size} ${rows} ${thickness}`;
          const joint = { type: "end-plate" as const, method: 1 as const, ...plated, ...onColumn(plated.plate.above) };
          yield [name, { ...joint, ...bare }];
          if (isExtended && thickness === plates[1]) yield [`${name} stiffened`, { ...joint, stiffeners }];
        }
}
