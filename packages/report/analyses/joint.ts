import type { BendingResult, ComponentResult, JointDesignResult } from "@fixity/engine";
import type { FactList } from "@/packages/views/facts";
import {
  beamLineFacts,
  capacityFacts,
  classFacts,
  figuresOf,
  handFacts,
  plasticFacts,
} from "@/packages/views/joints/joint-facts";
import { describeComponent, rowTable, weakestInShear } from "@/packages/views/joints/joint-tables";
import { drawnJoint } from "@/packages/views/joints/sites";
import { tracesOf } from "@/packages/views/joints/traces";
import { jointGauges, type JointGauges } from "@/packages/views/joints/units";
import { resultColumn, type Table } from "@/packages/views/table";
import { kindName } from "@/packages/views/wording";
import { curveFigure, jointFigures } from "../figures/joint";
import { keyFigures, listing } from "../tables/listing";
import type { Account, Source } from "./account";

const componentsTable = (title: string, components: ComponentResult[], { force }: JointGauges): Table => ({
  title,
  note: "What each part carries when the joint is at its resistance. Those at 100 % limit it.",
  columns: [{ title: "Component" }, resultColumn("Resistance", force.unit), { title: "Used", unit: "%", figures: 1 }],
  rows: components
    .toSorted((a, b) => b.utilisation - a.utilisation)
    .map((own) => ({ cells: [describeComponent(own), force.read(own.resistance), 100 * own.utilisation] })),
});

const curveTable = (senses: [string, BendingResult][], { moment, rotation }: JointGauges): Table => ({
  title: "Curve",
  columns: [{ title: "Bending" }, resultColumn("Rotation", rotation.unit), resultColumn("Moment", moment.unit)],
  rows: senses.flatMap(([sense, { curve }]) =>
    curve.map(([x, y]) => ({ cells: [sense, rotation.read(x), moment.read(y)] })),
  ),
});

function factsOf(result: JointDesignResult, gauges: JointGauges): FactList[] {
  const { sagging, beamLine, hand, rotationCapacity, resistance, stiffness } = result;
  const differs = sagging.stiffness !== stiffness || sagging.resistance !== resistance;
  const inSagging = differs ? figuresOf({ result, bending: sagging, gauges }).slice(0, 2) : [];
  const lists: (FactList | null | undefined)[] = [
    { title: kindName(result.kind), facts: [...figuresOf({ result, bending: result, gauges }), ...inSagging] },
    result.class && classFacts(result.class, gauges),
    rotationCapacity && capacityFacts(rotationCapacity, gauges),
    beamLine && beamLineFacts(beamLine, gauges),
    beamLine?.plastic && plasticFacts(beamLine.plastic, gauges),
    hand && handFacts(hand, resistance, gauges.moment),
  ];
  return lists.filter((list) => !!list);
}

export function jointAccount({ model, result, asked }: Source<JointDesignResult>): Account {
  const gauges = jointGauges(model.units);
  const { joint, sagging, shear } = result;
  const { stiffness, moment, force } = gauges;
  const inShear = result.stiffness === 0 && sagging.stiffness === 0;
  const weakest = inShear ? weakestInShear(result) : result.governing;
  const figures = () => {
    const { views } = drawnJoint(model, joint, asked?.type === "joint" ? asked.member : undefined);
    const curves = tracesOf(result, "hogging", []);
    return [
      ...jointFigures(
        joint,
        views,
        model.units,
        weakest ? [weakest.mark] : [],
        `Weakest: ${weakest && describeComponent(weakest)}`,
      ),
      ...(curves.traces.length ? [curveFigure(`Moment and rotation of joint ${joint}.`, curves, gauges)] : []),
    ];
  };
  const rowsIn = (bending: BendingResult, title: string) => ({ ...rowTable({ result, bending, gauges }), title });
  const optional = (value: number | null | undefined, { read }: typeof force) => value && read(value);
  return {
    facts: factsOf(result, gauges),
    figures,
    listings: [
      keyFigures([
        ["Joint", joint],
        ["Initial stiffness", stiffness.read(result.stiffness), stiffness.unit],
        ["Resistance", optional(result.resistance, moment), moment.unit],
        ["Initial stiffness in sagging", stiffness.read(sagging.stiffness), stiffness.unit],
        ["Resistance in sagging", optional(sagging.resistance, moment), moment.unit],
        ["Shear resistance", optional(shear?.resistance, force), force.unit],
      ]),
      listing(rowsIn(result, "Rows in hogging"), "whole"),
      listing(componentsTable("Components in hogging", result.components, gauges), "whole"),
      listing(rowsIn(sagging, "Rows in sagging"), "on-request"),
      listing(componentsTable("Components in sagging", sagging.components, gauges), "on-request"),
      listing(componentsTable("Components in shear", shear?.components ?? [], gauges), "whole"),
      listing(
        curveTable(
          [
            ["hogging", result],
            ["sagging", sagging],
          ],
          gauges,
        ),
        "never",
      ),
    ],
    workings: [{ title: `Working of joint ${joint}`, steps: result.working }],
  };
}
