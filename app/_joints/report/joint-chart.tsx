import type { JointDesignResult } from "@fixity/engine";
import type { Units } from "@fixity/model";
import { useDeferredValue, useMemo, type ReactNode } from "react";
import { Choices } from "../../_ui/choices";
import { jointGauges } from "@/packages/views/joints/units";
import { CurveChart } from "./curve-chart";
import { tracesOf, type Overlay, type Sense } from "@/packages/views/joints/traces";

const SENSES = [
  { id: "hogging" as const, text: "Hogging" },
  { id: "sagging" as const, text: "Sagging" },
];

interface Props {
  result: JointDesignResult;
  units: Units;
  sense: Sense;
  onSense: (sense: Sense) => void;
  overlays?: Overlay[];
  overlayPicker?: ReactNode;
}

export function JointChart({ result, units: { length, force }, sense, onSense, overlays, overlayPicker }: Props) {
  // The chart is the slowest thing on the page, so typing does not wait for it.
  const chart = useDeferredValue(
    useMemo(
      () => ({ gauges: jointGauges({ length, force }), ...tracesOf(result, sense, overlays ?? []) }),
      [result, sense, overlays, length, force],
    ),
  );
  return (
    <div className="flex min-h-0 min-w-0 flex-5 flex-col">
      <div className="flex h-10 shrink-0 items-center justify-between gap-2 px-3">
        <div className="shrink-0">
          <Choices label="Bending" choices={SENSES} chosen={sense} onChoose={onSense} />
        </div>
        {overlayPicker}
      </div>
      <CurveChart title="Moment against rotation" {...chart} />
    </div>
  );
}
