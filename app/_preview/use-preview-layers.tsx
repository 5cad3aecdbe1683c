import type { AnalysisResult } from "@fixity/engine";
import { formatNumber, type Model } from "@fixity/model";
import { useMemo } from "react";
import { captionLayer } from "@/packages/views/drawing/layers/marks";
import type { Layer } from "@/packages/views/drawing/sketch";
import { sliced, slicesOf } from "@/packages/views/drawing/slices";
import { resultGauges } from "@/packages/views/gauges";
import { amend, useAddress, type Address } from "../_project/address";
import { lengthLayers, modeIndexOf, modeLayers } from "@/packages/views/buckling/buckling-layers";
import { failureLayers } from "@/packages/views/failure-layers";
import { chosenShow, colourChoices, diagramChoices, resultLayers } from "@/packages/views/static/static-layers";
import { Select } from "../_ui/field";
import type { Preview } from "./use-preview";

interface Picture {
  choices: { id: string; text: string; address?: Address }[];
  chosen: string;
  layers: Layer[] | null;
}

const LOADS = { id: "loads", text: "Loads" };

/** `drawn` is the part of `model` that is on show. */
function pictureOf(model: Model, drawn: Model, result: AnalysisResult, asked?: string, mode?: string): Picture | null {
  if (result.status === "failed") {
    const { nodes, members } = result.error;
    if (!nodes && !members) return null;
    const failure = { id: "failure", text: "Where it fails" };
    if (asked === "loads") return { choices: [failure, LOADS], chosen: asked, layers: null };
    return { choices: [failure, LOADS], chosen: failure.id, layers: failureLayers(drawn, result.error) };
  }
  // Diagrams all over a space frame would bury what is being modelled, so they wait to be asked for.
  const show = asked ?? (model.plane ? undefined : "loads");
  if (result.type === "static") {
    const gauges = resultGauges(model, result);
    const chosen = chosenShow(model, result, gauges, show);
    const layers =
      chosen === "loads"
        ? null
        : [captionLayer(`Under ${result.load}.`), ...resultLayers(drawn, result, gauges, chosen)];
    return { choices: [...diagramChoices(model), ...colourChoices(result)], chosen, layers };
  }
  if (result.type !== "buckling") return null;
  const modes = result.modes.map(({ factor }, index) => ({
    id: `mode ${index + 1}`,
    text: `Mode ${index + 1}, α = ${formatNumber(factor)}`,
    address: { show: "mode", mode: String(index + 1) },
  }));
  const choices = [...modes, { id: "K", text: "Buckling lengths" }, LOADS];
  if (show === "loads") return { choices, chosen: show, layers: null };
  if (show === "K") return { choices, chosen: show, layers: lengthLayers(drawn, result) };
  const index = modeIndexOf(result, mode);
  return { choices, chosen: modes[index].id, layers: modeLayers(drawn, result, index) };
}

/** The preview as layers to draw over the frame, or null where the loads should be drawn, and the control that picks. */
export function usePreviewLayers({ shown }: Preview) {
  const { address } = useAddress();
  const { mode, slice: sliceId } = address;
  // A link that names a load is a link to the loads.
  const show = address.show ?? (address.load === undefined ? undefined : "loads");
  const solved = shown?.solved;
  const picture = useMemo(() => {
    if (!solved) return null;
    const { model, result } = solved;
    const slice = sliceId === undefined ? undefined : slicesOf(model).find(({ id }) => id === sliceId);
    return pictureOf(model, slice ? sliced(model, slice) : model, result, show, mode);
  }, [solved, sliceId, show, mode]);
  // The mark goes with the picture, which can be saved.
  const layers = useMemo(() => (picture?.layers ? [captionLayer("Unsaved."), ...picture.layers] : null), [picture]);

  const picker = picture && (
    <Select
      label="Show"
      value={picture.chosen}
      onChange={({ target }) =>
        amend(picture.choices.find(({ id }) => id === target.value)?.address ?? { show: target.value })
      }
    >
      {picture.choices.map(({ id, text }) => (
        <option key={id} value={id}>
          {text}
        </option>
      ))}
    </Select>
  );
  return { picker, layers };
}
