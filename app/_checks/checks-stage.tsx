import type { AnalysisResult } from "@fixity/engine";
import { useMemo, type ReactNode } from "react";
import { usePathGauges } from "../_advanced/use-gauges";
import { Drawing } from "../_drawing/drawing";
import { membersLayer, namesLayer } from "@/packages/views/drawing/layers/members";
import { supportsLayer } from "@/packages/views/drawing/layers/restraints";
import { Working } from "../_joints/report/working";
import { formatFixed } from "@/packages/views/numbers";
import { useSlice } from "../_model/use-slice";
import { AnalysisStage, ResultToolbar, type ViewProps } from "../_results/analysis-stage";
import { usePanelTables } from "../_results/panel-table";
import type { Table } from "@/packages/views/table";
import { Dock, tablePanel } from "../_tables/table-dock";
import { Facts, Hint, type Fact } from "../_ui/facts";
import type { Checked } from "@/packages/views/checks/utilisation";
import { LENGTH_NAMES } from "@/packages/views/checks/utilisation";
import { sayUtilisation } from "@/packages/views/checks/utilisation";
import { utilisationLayer } from "@/packages/views/checks/utilisation";

interface Props<Check> extends ViewProps<AnalysisResult> {
  title: string;
  members: Record<string, Check>;
  /** The member on show until another is selected. */
  first: string;
  tables: Table[];
  factsOf: (check: Check) => (Fact | false)[];
  /** The rest of the inspector. */
  children: ReactNode;
}

/** The frame coloured by utilisation, and one member's checks with their working. */
export function ChecksStage<Check extends Checked>({
  title,
  members,
  first,
  tables,
  factsOf,
  children,
  ...props
}: Props<Check>) {
  const { model, selection, onSelect } = props;
  const { length } = usePathGauges(model);
  const { shown, picker, sliceId, facing } = useSlice(model);
  const layers = useMemo(() => {
    return [
      membersLayer(shown),
      { ...supportsLayer(shown), keys: [] },
      namesLayer(shown),
      utilisationLayer(title, members, model, shown),
    ];
  }, [title, model, shown, members]);
  const id = selection?.kind === "member" && Object.hasOwn(members, selection.id) ? selection.id : first;
  const own = members[id];

  const inspector = (
    <>
      <Facts
        title={`Member ${id}`}
        facts={[
          ["Utilisation", sayUtilisation(own)],
          ...Object.entries(own.checks).map(([name, value]): Fact => [`– ${name}`, formatFixed(value, 2)]),
          ...factsOf(own),
          ...(["y", "z", "LT"] as const).map((axis): Fact => [
            LENGTH_NAMES[axis],
            `${length.text(own.lengths[axis].length)}, ${own.lengths[axis].source}`,
          ]),
        ]}
      />
      {children}
    </>
  );
  const working = own.working.length ? (
    <Working steps={own.working} />
  ) : (
    <Hint>This member is {sayUtilisation(own)}.</Hint>
  );
  const panels = [...tables, ...usePanelTables(model, props.result)].map((table) =>
    tablePanel(table, { selection, onSelect }),
  );
  return (
    <AnalysisStage {...props} convertsUnits tables={[]} inspector={inspector}>
      {picker && <ResultToolbar>{picker}</ResultToolbar>}
      <Drawing key={sliceId} linked model={shown} {...{ title, facing, layers, selection, onSelect }} />
      <Dock linked panels={[...panels, { title: "Working", note: `Of ${id}, in N and mm.`, content: working }]} />
    </AnalysisStage>
  );
}
