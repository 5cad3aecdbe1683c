import type { Model } from "@fixity/model";
import { useMemo } from "react";
import { useDisplayUnits } from "../_results/display-units";
import type { PathGauges } from "@/packages/views/path/path-tables";
import { pathGauges } from "@/packages/views/gauges";

export function usePathGauges(model: Model): PathGauges {
  const units = useDisplayUnits(model);
  return useMemo(() => pathGauges(model.units, units), [model, units]);
}
