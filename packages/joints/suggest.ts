/** Searches standard end plates for the cheapest ductile ones that meet a target in hogging. */
import { catalogueBolt } from "@fixity/model";
import type { Bolt, EndPlateJoint, Rolled, SpliceJoint, Steel, Stiffeners } from "@fixity/model";
import { epsilon } from "./component/basis";
import type { Setting } from "./component/basis";
import { InvalidJoint } from "./component/design";
import type { Bending } from "./component/design";
import { endPlateDesign } from "./component/end-plate";
import { legOf, Rules } from "./component/rules";

type Joint = EndPlateJoint | SpliceJoint;

export interface Suggestion {
  joint: Joint;
  cost: number;
  hogging: Bending;
}

const THICKNESSES = [8, 10, 12, 15, 20, 25, 30];
const BOLTS = (["M12", "M16", "M20", "M24", "M27", "M30"] as const).flatMap((size) =>
  (["8.8", "10.9"] as const).map((grade) => catalogueBolt(size, grade)),
);
const MOST_INNER_ROWS = 4;
const WANTED = 5;

/** In kg of plate: what a cubic metre of weld, one bolt with its holes, and fitting one stiffener cost. */
const COST = {
  steel: 7850,
  weld: 40 * 7850,
  bolt: (bolt: Bolt) => (0.8 + 3000 * bolt.As) * (bolt.grade === "10.9" ? 1.2 : 1),
  fitting: 3,
};

const roundUp = (metres: number, stepInMm: number) => (Math.ceil((metres * 1000) / stepInMm - 1e-9) * stepInMm) / 1000;
/** About full strength, for any grade. */
const throatFor = (thickness: number, { fy, fu }: Steel) => Math.max(0.003, roundUp((0.8 * thickness * fy) / fu, 1));

function stiffenersFor(beam: Rolled, column: Rolled, steel: Steel): Stiffeners {
  const thickness = (THICKNESSES.find((size) => size >= 1000 * beam.tf) ?? 30) / 1000;
  const width = Math.floor(200 * Math.min((column.b - column.tw) / 2, 14 * epsilon(steel) * thickness)) / 200;
  return { at: "both", thickness, width, weld: throatFor(thickness, steel), diagonal: false, steel };
}

function* layouts(template: Joint, beam: Rolled, column: Rolled | undefined): Generator<Joint> {
  const { steel } = template.plate;
  const flange = throatFor(beam.tf, beam.steel);
  const welds = { flange, compressionFlange: flange, web: throatFor(beam.tw, beam.steel) };
  const flush = roundUp(legOf(flange) + 0.002, 5);
  for (const bolt of BOLTS) {
    const edge = roundUp(1.5 * bolt.d0, 5);
    const clear = roundUp(legOf(flange) + bolt.washer / 2 + 0.008, 5);
    const [pitch, inside] = [roundUp(3 * bolt.d0, 10), roundUp(beam.tf + clear, 5)];
    const webs = Math.max(beam.tw + 2 * legOf(welds.web), column ? column.tw + 2 * column.r : 0);
    const tightest = roundUp(Math.max(3 * bolt.d0, webs + bolt.washer), 10);
    const lowest = Math.floor(200 * (beam.h - inside)) / 200;
    for (const gauge of [tightest, roundUp(tightest + 0.03, 10)])
      for (const isExtended of [false, true])
        for (let count = 1; count <= MOST_INNER_ROWS; count++) {
          const inner = Array.from({ length: count }, (_, row) => roundUp(inside + row * pitch, 1));
          if (count > 1 && inner[count - 1] > 0.6 * beam.h) break;
          const bolts = { ...bolt, gauge, tensionRows: isExtended ? [-clear, ...inner] : inner, shearRows: [lowest] };
          const size = {
            width: roundUp(Math.max(beam.b + 2 * legOf(flange), gauge + 2 * edge), 10),
            above: isExtended ? roundUp(clear + edge, 5) : flush,
            below: flush,
          };
          for (const thickness of THICKNESSES) {
            const parts = { plate: { ...size, thickness: thickness / 1000, steel }, bolts, welds, alpha: undefined };
            if (template.type === "splice") yield { ...template, ...parts, otherPlate: undefined };
            else
              for (const stiffeners of [undefined, column && stiffenersFor(beam, column, steel)])
                yield { ...template, ...parts, stiffeners };
          }
        }
  }
}

function costOf(joint: Joint, beam: Rolled, column: Rolled | undefined): number {
  const { plate, bolts, welds } = joint;
  const volume = plate.thickness * plate.width * (beam.h + plate.above + plate.below);
  const weld = 4 * beam.b * welds.flange ** 2 + 2 * beam.h * welds.web ** 2;
  const count = 2 * (bolts.tensionRows.length + bolts.shearRows.length);
  const cost = (joint.type === "splice" ? 2 : 1) * (COST.steel * volume + COST.weld * weld) + count * COST.bolt(bolts);
  if (joint.type === "splice" || !joint.stiffeners || !column) return cost;
  const { thickness, width, weld: throat } = joint.stiffeners;
  return (
    cost +
    4 *
      (COST.fitting + COST.steel * thickness * width * column.h + COST.weld * throat ** 2 * (4 * width + 2 * column.h))
  );
}

/** The cheapest first. Candidates are worked out in order of cost, so the search stops early. */
export function suggestJoints(
  template: Joint,
  setting: Setting,
  target: { stiffness: number; resistance: number },
  tick: (fraction: number) => void,
) {
  const rules = new Rules();
  const [beam, column] = [
    rules.member("beam", setting),
    template.type === "splice" ? undefined : rules.member("column", setting),
  ];
  if (template.type === "end-plate" && column)
    rules.column({ ...template, stiffeners: undefined }, column, setting.beta);
  rules.enforce();
  const candidates = [...layouts(template, beam, column)].map((joint) => ({
    joint,
    cost: costOf(joint, beam, column),
  }));
  const found: Suggestion[] = [];
  let tried = 0;
  for (const { joint, cost } of candidates.sort((a, b) => a.cost - b.cost)) {
    if (found.length === WANTED) break;
    const { As, fub, tensionRows } = joint.bolts;
    const byBolts = tensionRows.reduce(
      (sum, row) => sum + ((1.8 * fub * As) / setting.factors.gammaM2) * (beam.h - row),
      0,
    );
    if (byBolts < target.resistance && !("slab" in joint && joint.slab)) continue;
    tick(tried++ / candidates.length);
    try {
      const { hogging } = endPlateDesign(joint, setting);
      if (
        hogging?.rotationCapacity.ductile &&
        hogging.stiffness >= target.stiffness &&
        hogging.resistance >= target.resistance
      )
        found.push({ joint, cost, hogging });
    } catch (error) {
      if (!(error instanceof InvalidJoint)) throw error;
    }
  }
  return { found, tried };
}
