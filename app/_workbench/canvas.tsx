import type { Model } from "@fixity/model";
import { X } from "lucide-react";
import { useMemo, useState } from "react";
import { Drawing } from "../_drawing/drawing";
import { diaphragmsLayer } from "@/packages/views/drawing/layers/diaphragms";
import { guideLayer } from "../_drawing/layers/guide";
import { namesLayer } from "@/packages/views/drawing/layers/members";
import { frameLayers, modelLayers } from "@/packages/views/drawing/pictures";
import type { Hit } from "@/packages/views/drawing/selection";
import { useHeld } from "../_lib/use-held";
import { useLasting } from "../_lib/use-lasting";
import { chosenLoad, LoadSelect } from "../_model/load-select";
import { useSlice } from "../_model/use-slice";
import type { Preview } from "../_preview/use-preview";
import { usePreviewLayers } from "../_preview/use-preview-layers";
import { amend, useAddress } from "../_project/address";
import { Button } from "../_ui/button";
import { Notice } from "../_ui/notice";

import { taskLayers } from "./task-layers";
import type { BenchState } from "./use-bench-state";
import type { Pen } from "./use-pen";

/** Past this many members, no preview is quick. */
const MOST_AWAITED = 600;

/** Many loads hide a space frame, so those are drawn only when asked for. */
const isCrowded = ({ plane, loadCases, members }: Model) =>
  !plane && [...loadCases.values()].some(({ loads }) => loads.length > Math.min(1.5 * members.size, 100));

interface Props {
  state: BenchState;
  preview: Preview;
  /** Present while drawing. */
  pen?: Pen;
}

/** The drawing, with what chooses its picture and what an edit had to say. */
export function Canvas({ state, preview, pen }: Props) {
  const { bench, task, message, focus } = state;
  const { model, selected, select } = bench;
  const { address } = useAddress();
  const [withNames, setWithNames] = useState(model.plane);
  const results = usePreviewLayers(preview);
  // Half a frame is a mechanism, and neither its motion nor its loads help in drawing.
  const resultLayers = pen ? null : results.layers;
  const isStale = resultLayers !== null && preview.shown?.isStale === true;
  // A quick preview is waited for, so that an edit is drawn once, with its result.
  const isAwaited = !useLasting(isStale) && isStale && model.members.size <= MOST_AWAITED;
  const [drawn, fitKey] = [useHeld(model, isAwaited), useHeld(state.fitKey, isAwaited)];
  const { shown, picker: slicePicker, sliceId, facing } = useSlice(drawn);
  const load = pen || (address.load === undefined && isCrowded(model)) ? null : chosenLoad(model, address.load);
  const layers = useMemo(
    () =>
      resultLayers
        ? [
            ...frameLayers(shown),
            diaphragmsLayer(shown),
            ...resultLayers,
            ...(withNames ? [namesLayer(shown, true)] : []),
          ]
        : modelLayers(shown, load, withNames),
    [shown, load, withNames, resultLayers],
  );
  const overlay = [
    ...(task ? taskLayers(task.form, task.values, bench) : []),
    ...(pen?.start ? [guideLayer([pen.start])] : []),
  ];
  const drawing = pen && {
    workPlane: pen.plane,
    rubberBand: pen.rubberBand,
    onPoint(hit: Hit) {
      const point = pen.pointAt(hit);
      state.refuse(
        point ? pen.reach(point, true) : "The plane is seen edge on. Turn the view, or choose another plane.",
      );
    },
  };

  return (
    <div className="relative flex min-h-0 flex-1 max-lg:min-h-96">
      <Drawing
        key={`${drawn.plane} ${sliceId}`}
        title="The model"
        linked
        boxSelects
        model={shown}
        onSelectMany={select}
        {...{ facing, layers, isStale, overlay, selected, focus, fitKey, ...drawing }}
      />
      <div className="absolute top-2 left-2 flex max-w-[calc(100%-1rem)] flex-wrap items-center gap-x-3 gap-y-1 rounded-lg border bg-panel py-0.5 pr-2 pl-2 text-xs [&_select]:h-6 [&_select]:max-w-36 [&_select]:border-0 [&>span]:ml-0">
        {!pen && results.picker}
        {!pen && !resultLayers && <LoadSelect model={model} load={load} onChange={(id) => amend({ load: id })} />}
        {slicePicker}
        <label className="flex h-6 items-center gap-1.5 text-muted">
          <input
            type="checkbox"
            checked={withNames}
            onChange={({ target }) => setWithNames(target.checked)}
            className="accent-accent"
          />
          Names
        </label>
      </div>
      {message && (
        <div className="absolute bottom-10 left-1/2 w-max max-w-[min(36rem,90%)] -translate-x-1/2 rounded-lg border bg-panel shadow-lg">
          <Notice
            level={message.level}
            actions={<Button look="quiet" small icon={X} label="Dismiss" onClick={state.dismiss} />}
          >
            {message.text}
          </Notice>
        </div>
      )}
    </div>
  );
}
