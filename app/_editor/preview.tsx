import type { Model } from "@fixity/model";
import { memo, useMemo, useState } from "react";
import { Drawing } from "../_drawing/drawing";
import { modelLayers } from "@/packages/views/drawing/pictures";
import { chosenLoad, LoadSelect } from "../_model/load-select";
import { Toolbar } from "../_ui/choices";

export const Preview = memo(function Preview({ model, isStale }: { model: Model; isStale: boolean }) {
  const [asked, setAsked] = useState<string>();
  const load = chosenLoad(model, asked);
  const layers = useMemo(() => modelLayers(model, load, model.plane), [model, load]);
  return (
    <>
      <Toolbar>
        <span className="pl-2">
          <LoadSelect model={model} load={load} onChange={setAsked} />
        </span>
        <span className="ml-auto pr-2 text-muted">{isStale ? "The last valid text" : "Follows the text"}</span>
      </Toolbar>
      <div className={`flex min-h-0 flex-1 ${isStale ? "opacity-50" : ""}`}>
        <Drawing title="Preview of the model" model={model} layers={layers} />
      </div>
    </>
  );
});
