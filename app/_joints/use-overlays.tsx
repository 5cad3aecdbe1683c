import type { Model, Units } from "@fixity/model";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { calculate, IN_BROWSER, jointDocument } from "./calculate";
import { asEntry, type Entry } from "./document";
import { CONTROL_CLASS } from "./form/field-row";
import { OVERLAY_LOOKS, type Overlay } from "@/packages/views/joints/traces";
import { sitesOf } from "@/packages/views/joints/sites";

/** Other joints of the model, drawn on this one's chart. */
export function useOverlays(document: Entry, frame: Model | undefined, own: string, units: Units) {
  const [picked, setPicked] = useState<string[]>([]);
  const others = Object.keys(asEntry(document.joints)).filter((id) => id !== own);
  const ids = picked.filter((id) => others.includes(id));
  const sites = ids.map((id) => sitesOf(frame, id).at(0));
  const documents = ids.map((id, index) => jointDocument(document, id, sites[index], { type: "joint" }));

  async function queryFn(): Promise<Overlay[]> {
    const outcomes = await Promise.all(documents.map((each) => calculate<"joint">(each, undefined, units)));
    return outcomes.flatMap((outcome, index) =>
      !outcome.faults && outcome.result.status === "ok" && outcome.result.stiffness > 0
        ? { name: ids[index], result: outcome.result }
        : [],
    );
  }
  const query = useQuery({ queryKey: ["overlays", JSON.stringify(documents), units], queryFn, ...IN_BROWSER });
  const overlays = query.data;
  const lacking =
    query.isPlaceholderData || !overlays ? [] : ids.filter((id) => !overlays.some(({ name }) => name === id));

  const toggle = (id: string) =>
    setPicked(ids.includes(id) ? ids.filter((each) => each !== id) : [...ids, id].slice(-OVERLAY_LOOKS.length));
  const overlayPicker = others.length > 0 && (
    <select
      aria-label="Overlay"
      value=""
      onChange={({ target }) => toggle(target.value)}
      className={`${CONTROL_CLASS} h-7 w-36 text-muted`}
    >
      <option value="" hidden>
        {lacking.length > 0 ? `No curve: ${lacking.join(", ")}` : "Overlay…"}
      </option>
      {others.map((id) => (
        <option key={id} value={id}>
          {ids.includes(id) ? `✓ ${id}` : id}
        </option>
      ))}
    </select>
  );
  return { overlays, overlayPicker };
}
