import { idsIn, valueAt } from "@fixity/editing";
import { DIMENSIONS, type Units } from "@fixity/model";
import type { Field as DesignerField } from "../../_joints/form/fields";
import { wallAnalysisFields } from "../../_walls/analysis-fields";
import { choice, number, quantity, type Field, type Option } from "../fields/field";
import type { AnalysisKind } from "./analysis-fields";

function onBench(field: DesignerField, units: Units): Field {
  const { key, label, otherwise } = field;
  if (field.kind === "choice") {
    const fallback = field.options.find(([, text]) => text === otherwise)?.[0];
    const none: Option[] = fallback === undefined ? [[undefined, String(otherwise)]] : [];
    return choice(key, label, [...none, ...field.options], { get: (values) => valueAt(values, [key]) ?? fallback });
  }
  const extras = { placeholder: otherwise };
  return "measure" in field && field.measure === "force"
    ? quantity(key, label, DIMENSIONS.force, units, extras)
    : number(key, label, undefined, extras);
}

export const WALL_KIND: AnalysisKind = {
  title: "Shear wall",
  about: "A wall's strength by every method, with its chords and hold-downs. Walls are described in the Walls tab.",
  starter: (bench) => ({ wall: idsIn(bench, "walls").at(0) }),
  fields: (values, bench) => [
    choice("wall", "Wall", idsIn(bench, "walls")),
    ...wallAnalysisFields(values).map((field) => onBench(field, bench.model.units)),
  ],
};
