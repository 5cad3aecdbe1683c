import { DIMENSIONS } from "@fixity/model";
import { quantityCodec } from "../codecs";
import { valueAt, type Checked, type Entry } from "../document";
import { removeEntries } from "../remove";
import { column, defined, derivedColumn, idColumn, rowsOf, saveIn, type Sheet } from "./sheet";

function jointOf(values: Entry): Entry {
  const entry = defined(values, "id", "kind");
  return "law" in entry || "type" in entry ? entry : { law: "resistance" in entry ? "bilinear" : "linear", ...entry };
}

export function jointSheet(checked: Checked): Sheet {
  const { units, joints } = checked.document;
  return {
    ...{ title: "Joints", table: "joints", stem: "J" },
    note: "A new row is linear or, with a resistance, bilinear. The designer has every law and type.",
    columns: [
      idColumn("Joint"),
      column("stiffness", "Stiffness", quantityCodec(DIMENSIONS.rotationalStiffness, units)),
      column("resistance", "Resistance", quantityCodec(DIMENSIONS.moment, units)),
      derivedColumn("kind", "Law or type"),
    ],
    rows: rowsOf(checked, "joints", (id) => ({ kind: valueAt(joints, [id, "law"]) ?? valueAt(joints, [id, "type"]) })),
    save: saveIn("joints", jointOf),
    remove: (rows) =>
      removeEntries(
        "joints",
        rows.map(({ id }) => id),
      ),
  };
}
