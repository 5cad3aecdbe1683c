import type { Path } from "@fixity/engine";
import type { Model } from "@fixity/model";
import { useMemo, type ReactNode } from "react";
import { Drawing } from "../_drawing/drawing";
import { membersLayer } from "@/packages/views/drawing/layers/members";
import { supportsLayer } from "@/packages/views/drawing/layers/restraints";
import type { StoredGauges } from "@/packages/views/gauges";
import { useSlice } from "../_model/use-slice";
import { ResultToolbar } from "../_results/analysis-stage";
import type { Selecting } from "../_tables/data-table";
import { magnificationOf, playbackLayer } from "@/packages/views/path/playback-layer";
import { Scrubber } from "./scrubber";
import type { Playback } from "./use-playback";

interface Props extends Selecting {
  model: Model;
  result: Path & { heated?: Record<string, unknown> };
  playback: Playback;
  gauges: StoredGauges;
  /** What the slider moves through, and where it stands. */
  label: string;
  reading: string;
  /** The charts. */
  children: ReactNode;
}

/** The frame at one step, a slider through all of them, and the charts beside it. */
export function Player({ model, result, playback, gauges, label, reading, children, selection, onSelect }: Props) {
  const { shown, picker, sliceId, facing } = useSlice(model);
  const { frame } = playback;
  const layerOf = useMemo(() => {
    const { heated } = result;
    const isHeated = (id: string) => heated !== undefined && Object.hasOwn(heated, id);
    const look = { magnification: magnificationOf(model, result), isHeated, hasFire: heated !== undefined, gauges };
    return (own: Playback["frame"]) => playbackLayer(shown, result, own, look);
  }, [model, shown, result, gauges]);
  const layers = useMemo(() => {
    const { extent } = layerOf(result.frames[result.frames.length - 1]);
    return [
      { ...membersLayer(shown, true), prefersLines: true, extent },
      { ...supportsLayer(shown), keys: [] },
    ];
  }, [shown, result, layerOf]);
  const overlay = useMemo(() => [layerOf(frame)], [layerOf, frame]);

  return (
    <>
      <ResultToolbar>
        <Scrubber {...{ playback, label, reading }} />
        {picker}
      </ResultToolbar>
      <div className="flex min-h-0 flex-1 max-md:flex-col max-md:*:min-h-80 md:divide-x">
        <Drawing
          key={sliceId}
          title={`The frame at ${reading}`}
          model={shown}
          {...{ facing, layers, overlay, selection, onSelect }}
        />
        <div className="flex min-h-0 shrink-0 flex-col md:w-[38%]">{children}</div>
      </div>
    </>
  );
}
