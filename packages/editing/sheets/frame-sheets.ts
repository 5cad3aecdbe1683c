import {
  COMPONENTS,
  DIMENSIONS,
  formatNumber,
  fromSI,
  GRADE_NAMES,
  IN_PLANE,
  lookUp,
  SECTION_NAMES,
} from "@fixity/model";
import { endCodec, numberCodec, quantityCodec, restraintCodec, textCodec, wordCodec } from "../codecs";
import { setValues, type Checked } from "../document";
import { noteRolled } from "../notes";
import { keepOrientations } from "../orientation";
import { remove } from "../remove";
import { shortestSupport, supportComponents } from "../restraints";
import { membersBy } from "../selecting";
import { column, defined, derivedColumn, idColumn, idsIn, rowsOf, saveIn, type Sheet } from "./sheet";

export function nodeSheet({ document, model }: Checked): Sheet {
  const length = quantityCodec(DIMENSIONS.length, model.units);
  return {
    ...{ title: "Nodes", table: "nodes", stem: "N" },
    columns: [
      idColumn("Node"),
      ...(model.plane ? ["x", "z"] : ["x", "y", "z"]).map((key) => column(key, key.toUpperCase(), length, true)),
    ],
    rows: Object.entries(document.nodes ?? {}).map(([id, [x, y, z]]) => ({
      ...{ id, values: { id, x, y, z } },
      target: { kind: "node", id },
    })),
    save(changed, filled) {
      saveIn("nodes", ({ x, y = 0, z }) => [x, y, z])(changed, filled);
      return noteRolled(keepOrientations(changed, model, new Set(filled.map(({ values }) => String(values.id)))));
    },
    remove: (rows) => remove({ nodes: rows.map(({ id }) => id), members: [] }),
  };
}

export function memberSheet(checked: Checked): Sheet {
  const { members, units } = checked.model;
  const end = endCodec(idsIn(checked, "joints"));
  const lengthOf = (id: string) => formatNumber(fromSI(lookUp(members, id).length, DIMENSIONS.length, units), 5);
  return {
    ...{ title: "Members", table: "members", stem: "M" },
    note: "An end is rigid, pinned, a joint, or a list such as “ry: 5000; rz: free”.",
    columns: [
      idColumn("Member"),
      column("from", "From", textCodec(), true),
      column("to", "To", textCodec(), true),
      column("section", "Section", textCodec([...idsIn(checked, "sections"), ...SECTION_NAMES]), true),
      column("material", "Material", textCodec([...idsIn(checked, "materials"), ...GRADE_NAMES]), true),
      column("start", "Start", end),
      column("end", "End", end),
      column("roll", "Roll", numberCodec("°")),
      column("acts", "Acts", wordCodec(["tension"])),
      column("group", "Group", textCodec([...membersBy(checked, "group").keys()])),
      derivedColumn("length", "Length", numberCodec(units.length)),
    ],
    rows: rowsOf(checked, "members", (id) => ({ length: lengthOf(id) })).map((row) => ({
      ...row,
      target: { kind: "member", id: row.id },
    })),
    save: saveIn("members", (values) => defined(values, "id", "length")),
    remove: (rows) => remove({ nodes: [], members: rows.map(({ id }) => id) }),
  };
}

export function supportSheet(checked: Checked): Sheet {
  const { document, model } = checked;
  const names = COMPONENTS.filter((_, index) => !model.plane || IN_PLANE[index]);
  return {
    title: "Supports",
    note: "In global axes: rigid, free, a stiffness, or “joint J1”. Blank is free.",
    columns: [
      { ...idColumn("Node"), isRequired: true },
      ...names.map((name) => column(name, name, restraintCodec(name, model.units, idsIn(checked, "joints")))),
    ],
    rows: Object.entries(document.supports ?? {}).map(([id, support]) => ({
      ...{ id, values: { ...supportComponents(support), id } },
      target: { kind: "node", id },
    })),
    save: saveIn("supports", (values) => shortestSupport(defined(values, "id"))),
    remove: (rows) => setValues(rows.map(({ id }) => [["supports", id], undefined])),
  };
}
