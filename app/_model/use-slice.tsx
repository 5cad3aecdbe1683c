import type { Model } from "@fixity/model";
import { useMemo } from "react";
import { sliced, slicesOf } from "@/packages/views/drawing/slices";
import type { OrientationName } from "@/packages/views/drawing/view";
import { modelGauges } from "@/packages/views/gauges";
import { amend, useAddress } from "../_project/address";
import { Select } from "../_ui/field";

/** A level stays in 3D, where its loads and diagrams stand out of its plane. */
const FACING: OrientationName[] = ["YZ", "XZ", "3D"];

/** Narrows the drawing of a space frame to the level or frame line that the address names. */
export function useSlice(model: Model) {
  const { address } = useAddress();
  const slices = useMemo(() => slicesOf(model), [model]);
  const slice = slices.find(({ id }) => id === address.slice);
  const shown = useMemo(() => (slice ? sliced(model, slice) : model), [model, slice]);
  const { length } = modelGauges(model.units);
  const picker = slices.length > 0 && (
    <span className="ml-auto shrink-0 pr-1">
      <Select
        label="Draw"
        value={slice?.id ?? ""}
        onChange={({ target }) => amend({ slice: target.value || undefined })}
      >
        <option value="">Whole frame</option>
        {slices.map(({ id, axis, at }) => (
          <option key={id} value={id}>
            {axis === 2 ? "Level" : "Line"} {"XYZ"[axis]} = {length.text(at)}
          </option>
        ))}
      </Select>
    </span>
  );
  return { shown, picker, sliceId: slice?.id, facing: slice && FACING[slice.axis] };
}
