import type { ComponentResult } from "@fixity/engine";
import { tablePanel, type Panel } from "../../_tables/table-dock";
import { ComponentBars } from "./component-bars";
import { BeamLineFacts, ClassFacts, HandFacts } from "./joint-facts";
import { Working } from "./working";
import type { JointSource } from "@/packages/views/joints/joint-facts";
import { rowTable } from "@/packages/views/joints/joint-tables";
import { weakestInShear } from "@/packages/views/joints/joint-tables";

export function panelsOf(source: JointSource, onPoint: (component: ComponentResult | null) => void): Panel[] {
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
