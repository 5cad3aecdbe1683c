import { editing, nodeSheet, setValues, valueAt, type Entry } from "@fixity/editing";
import { diaphragmOf } from "@fixity/model";
import { counted } from "@/packages/views/numbers";
import { InspectorSection } from "../../_ui/facts";
import { useBench } from "../bench";
import { button, choice, MIXED, REQUIRED, text, type Field } from "../fields/field";
import { FieldList } from "../fields/field-list";
import { diaphragmForm } from "../forms/building-forms";
import { vectorFields } from "../forms/geometry-forms";
import { SUPPORT_KINDS, supportForm, supportKindOf } from "../forms/restraint-forms";
import { renameSelected, sharedValue } from "./shared";

const OTHER = "Springs, gaps and skew…";

export function NodeInspector() {
  const bench = useBench();
  const { document, model, picked } = bench;
  const ids = picked.nodes;
  const [x, y, z] = [0, 1, 2].map((axis) => sharedValue(ids.map((id) => valueAt(document, ["nodes", id, axis]))));
  const support = sharedValue(ids.map((id) => valueAt(document, ["supports", id])));
  const kind = support === undefined || support === MIXED ? support : (supportKindOf(support) ?? "Its own");
  const floorOf = diaphragmOf(model);
  const floor = sharedValue(ids.map((id) => floorOf.get(id)));
  const values: Entry = { id: ids[0], x, y, z, support: kind };

  function onChange({ path: [key] }: Field, value: unknown) {
    if (key === "id") return renameSelected(bench, "nodes", ids[0], String(value));
    if (key === "diaphragm") return void bench.open(diaphragmForm(bench, String(floor)));
    if (key === "support") {
      if (value === OTHER) return void bench.open(supportForm(bench));
      return bench.perform(
        "Change support",
        setValues(ids.map((id) => [["supports", id], SUPPORT_KINDS[String(value)]])),
      );
    }
    const { rows, save } = nodeSheet(bench);
    const moved = new Set(ids);
    const filled = rows
      .filter(({ id }) => moved.has(id))
      .map((row) => ({ row, values: { ...row.values, [key]: value } }));
    return bench.perform(
      "Move",
      editing((changed) => ({ notes: save?.(changed, filled) })),
    );
  }

  const fields = [
    ids.length === 1 && text("id", "Id", REQUIRED),
    ...vectorFields(model).map((field) => ({ ...field, ...REQUIRED })),
    choice("support", "Support", [[undefined, "None"], ...Object.keys(SUPPORT_KINDS), OTHER]),
    typeof floor === "string" && button("diaphragm", `In diaphragm ${floor}…`),
  ];
  return (
    <InspectorSection title={ids.length === 1 ? `Node ${ids[0]}` : counted(ids.length, "node")}>
      <FieldList {...{ fields, values, onChange }} />
    </InspectorSection>
  );
}
