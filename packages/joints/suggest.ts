/** Searches standard end plates for the cheapest ductile ones that meet a target in hogging. */
import { catalogueBolt } from "@fixity/model";
import type { Bolt, EndPlateJoint, Rolled, SpliceJoint } from "@fixity/model";
import type { Setting } from "./component/basis";
import { InvalidJoint } from "./component/design";
import type { Bending } from "./component/design";
import { endPlateDesign } from "./component/end-plate";
import { Rules } from "./component/rules";
import { standardPlate, stiffenersFor, THICKNESSES } from "./standard";

type Joint = EndPlateJoint | SpliceJoint;

export interface Suggestion {
  joint: Joint;
  cost: number;
  hogging: Bending;
}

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

function* layouts(template: Joint, beam: Rolled, column: Rolled | undefined): Generator<Joint> {
  const { steel } = template.plate;
  for (const bolt of BOLTS)
    for (const isWide of [false, true])
      for (const isExtended of [false, true])
        for (let rows = 1; rows <= MOST_INNER_ROWS; rows++)
          for (const thickness of THICKNESSES) {
            const plated = standardPlate({ bolt, isWide, isExtended, rows, thickness, steel }, beam, column);
            if (!plated) continue;
            const parts = { ...plated, alpha: undefined };
            if (template.type === "splice") yield { ...template, ...parts, otherPlate: undefined };
            else
              for (const stiffeners of [undefined, column && stiffenersFor(beam, column, steel)])
                yield { ...template, ...parts, stiffeners };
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
