import type { BendingResult, ComponentResult, JointDesignResult } from "@fixity/engine";
import { resultColumn, textColumns, type Table } from "@/packages/views/table";
import { tablePanel, type Panel } from "../../_tables/table-dock";
import type { JointGauges } from "@/packages/views/joints/units";
import { ComponentBars } from "./component-bars";
import { BeamLineFacts, ClassFacts, HandFacts } from "./joint-facts";
import { Working } from "./working";

interface Source {
  result: JointDesignResult;
  bending: BendingResult;
  gauges: JointGauges;
}

const rowTable = ({ bending, gauges: { size, force } }: Source): Table => ({
  title: "Rows",
  note: "At the resistance; down from the top of the beam.",
  columns: [
    resultColumn("Position", size.unit),
    resultColumn("Lever arm", size.unit),
    resultColumn("Force", force.unit),
    ...textColumns("Governing"),
  ],
  rows: bending.rows.map((row) => ({
    cells: [size.read(row.position), size.read(row.leverArm), force.read(row.force), row.governing],
  })),
});

export const weakestInShear = ({ shear }: JointDesignResult) =>
  shear?.components.toSorted((a, b) => a.resistance - b.resistance).at(0) ?? null;

export function panelsOf(source: Source, onPoint: (component: ComponentResult | null) => void): Panel[] {
  const { result, bending, gauges } = source;
  const bars = (title: string, components: ComponentResult[], weakest: ComponentResult | null) =>
    components.length > 0 && {
      title,
      note: "Point at one to see it on the drawing.",
      content: <ComponentBars force={gauges.force} {...{ title, components, weakest, onPoint }} />,
    };
  const panels = [
    bars("Components", bending.components, bending.governing),
    bending.rows.length > 0 && tablePanel(rowTable(source)),
    bars("Shear", result.shear?.components ?? [], weakestInShear(result)),
    { title: "Class", content: <ClassFacts {...source} /> },
    result.beamLine !== null && {
      title: "Beam line",
      note: "Two such joints, on columns that do not turn.",
      content: <BeamLineFacts {...source} />,
    },
    result.hand !== undefined && { title: "Hand check", content: <HandFacts {...source} /> },
    result.working.length > 0 && {
      title: "Working",
      note: "Substitutions are in N and mm.",
      content: <Working steps={result.working} />,
    },
  ];
  return panels.filter((panel) => panel !== false);
}
