import { idsIn, storeysOf, writtenLength, type Entry } from "@fixity/editing";
import { DIMENSIONS } from "@fixity/model";
import { useMemo, useState } from "react";
import { slicesOf } from "@/packages/views/drawing/slices";
import { modelGauges } from "@/packages/views/gauges";
import { amend } from "../../_project/address";
import { Button } from "../../_ui/button";
import { InspectorSection } from "../../_ui/facts";
import { Notice } from "../../_ui/notice";
import { useBench } from "../bench";
import { choice, quantity, section, withField, type Field, type Option } from "../fields/field";
import { FieldList } from "../fields/field-list";
import { vectorFields, vectorOf } from "../forms/geometry-forms";
import { materialNames } from "../forms/stock-forms";
import type { Pen } from "../use-pen";

/** Drawing by keyboard, and to points that are off the grid. */
function TypedPoint({ pen }: { pen: Pen }) {
  const { model } = useBench();
  const [values, setValues] = useState<Entry>({});
  const [problem, setProblem] = useState<string>();
  return (
    <InspectorSection title="Or type a point">
      <form
        className="space-y-1.5"
        onSubmit={(event) => {
          event.preventDefault();
          setProblem(pen.reach(vectorOf(values, model)));
        }}
      >
        <FieldList
          isLive
          fields={vectorFields(model)}
          values={values}
          onChange={(field, value) => void setValues(withField(field, values, value))}
        />
        {problem && <Notice level="danger">{problem}</Notice>}
        <Button type="submit" small>
          {pen.start ? "Draw to here" : "Start here"}
        </Button>
      </form>
    </InspectorSection>
  );
}

export function PenPanel({ pen }: { pen: Pen }) {
  const bench = useBench();
  const { model } = bench;
  const { units } = model;
  const { settings, plane } = pen;
  const levels = useMemo(() => storeysOf(model).map(({ level }) => level), [model]);
  const storeys = levels.map((level, index): Option => [
    level,
    `${index + 1}, at ${modelGauges(units).length.text(level)}`,
  ]);
  const fields = [
    !model.plane &&
      choice("axis", "Plane", [
        [2, "Plan, XY"],
        [1, "Elevation, XZ"],
        [0, "Elevation, YZ"],
      ]),
    !model.plane && quantity("at", `At ${"XYZ"[plane.axis]} =`, DIMENSIONS.length, units, { placeholder: "0" }),
    !model.plane &&
      storeys.length > 0 &&
      choice("storey", "Storey", storeys, {
        get: () => levels.find((level) => plane.axis === 2 && Math.abs(level - plane.at) < 1e-3),
        set: (values, level) => ({ ...values, axis: 2, at: writtenLength(Number(level), units) }),
      }),
    quantity("grid", "Grid", DIMENSIONS.length, units, { placeholder: "none" }),
    section("column", "Columns"),
    section("beam", "Beams"),
    choice("ends", "Beam ends", [
      [undefined, "Rigid"],
      ["pinned", "Pinned"],
      ...idsIn(bench, "joints").map((id): Option => [id, `Joint ${id}`]),
    ]),
    section("brace", "Braces", { hint: "Members between 25° and 75° are braces, pinned at both ends." }),
    choice("material", "Material", materialNames(bench)),
  ];

  function onChange(field: Field, value: unknown): undefined {
    const key = String(field.path[0]);
    pen.setSettings(withField(field, settings, value));
    // A storey is shown alone, so that no click lands on another.
    const slice =
      key === "storey"
        ? slicesOf(model).find(({ axis, at }) => axis === 2 && Math.abs(at - Number(value)) < 1e-3)
        : undefined;
    if (["storey", "axis", "at"].includes(key)) amend({ slice: slice?.id });
  }

  return (
    <>
      <InspectorSection title="Draw members">
        <p className="text-xs text-muted">Click from point to point. Escape ends the line, and again the drawing.</p>
        <FieldList fields={fields} values={settings} onChange={onChange} />
      </InspectorSection>
      <TypedPoint pen={pen} />
    </>
  );
}
