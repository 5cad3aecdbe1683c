import type { AnalysisResult } from "@fixity/engine";
import type { Model } from "@fixity/model";
import { useMemo } from "react";
import type { Table } from "@/packages/views/table";
import { useDisplayUnits } from "./display-units";
import { panelTables } from "@/packages/views/walls/panel-tables";

export function usePanelTables(model: Model, result: AnalysisResult): Table[] {
  const shown = useDisplayUnits(model);
  return useMemo(() => panelTables(model, result, shown), [model, result, shown]);
}
