import { DIMENSIONS, toSI, type Model } from "@fixity/model";
import { useMemo } from "react";
import { gauge, modelGauges, storedGauges } from "@/packages/views/gauges";
import { useDisplayUnits } from "../_results/display-units";
import type { PathGauges } from "@/packages/views/path/path-tables";

export function usePathGauges(model: Model): PathGauges {
  const units = useDisplayUnits(model);
  return useMemo(() => {
    const { unit, read } = modelGauges(units).movement;
    return {
      ...storedGauges(model.units, units),
      movement: gauge(unit, read(toSI(1, DIMENSIONS.length, model.units))),
    };
  }, [model, units]);
}
