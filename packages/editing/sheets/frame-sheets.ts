import {
  COMPONENTS,
  DIMENSIONS,
  formatList,
  formatNumber,
  fromSI,
  fullLength,
  GRADE_NAMES,
  IN_PLANE,
  lookUp,
  SECTION_NAMES,
} from "@fixity/model";
import { endCodec, numberCodec, quantityCodec, restraintCodec, textCodec, wordCodec } from "../codecs";
import { followDiaphragms } from "../diaphragms";
import { asEntry, setValues, type Checked, type Entry } from "../document";
import { noteRolled } from "../notes";
import { keepOrientations } from "../orientation";
import { remove, removeEntries } from "../remove";
import { shortestSupport, supportComponents } from "../restraints";
import { membersBy } from "../selecting";
import { tidy } from "../written";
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
      const moved = new Set(filled.map(({ values }) => String(values.id)));
      return [...noteRolled(keepOrientations(changed, model, moved)), ...followDiaphragms(changed, model)];
    },
    remove: (rows) => remove({ nodes: rows.map(({ id }) => id), members: [] }),
  };
}

export function memberSheet(checked: Checked): Sheet {
  const { members, units } = checked.model;
  const end = endCodec(idsIn(checked, "joints"));
  const lengthOf = (id: string) => formatNumber(fromSI(fullLength(lookUp(members, id)), DIMENSIONS.length, units), 5);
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
      column("acts", "Acts", wordCodec(["tension", "compression"])),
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
  const angles = model.plane ? ["y"] : ["x", "y", "z"];
  const saved = (values: Entry) =>
    shortestSupport({
      ...defined(values, "id", "x", "y", "z"),
      skew: defined({ x: values.x, y: values.y, z: values.z }),
    });
  return {
    title: "Supports",
    note: "Rigid, free, a stiffness, “joint J1”, “compression” or “gap 10 mm”. Blank is free. In global axes, unless skew.",
    columns: [
      { ...idColumn("Node"), isRequired: true },
      ...names.map((name) => column(name, name, restraintCodec(name, model.units, idsIn(checked, "joints"), true))),
      ...angles.map((axis) => column(axis, `Skew ${axis.toUpperCase()}`, numberCodec("°"))),
    ],
    rows: Object.entries(document.supports ?? {}).map(([id, support]) => ({
      ...{ id, values: { ...supportComponents(support), ...asEntry(supportComponents(support).skew), id } },
      target: { kind: "node", id },
    })),
    save: saveIn("supports", saved),
    remove: (rows) => setValues(rows.map(({ id }) => [["supports", id], undefined])),
  };
}

export function diaphragmSheet({ model }: Checked): Sheet {
  const rows = Array.from(model.diaphragms, ([id, { level, nodes }]) => ({
    id,
    values: { id, level: tidy(fromSI(level, DIMENSIONS.length, model.units)), nodes: formatList(nodes, 12) },
  }));
  return {
    ...{ title: "Diaphragms", table: "diaphragms", rows },
    note: "Floors that are rigid in their plane. Double-click a level to open its form.",
    columns: [
      idColumn("Diaphragm"),
      derivedColumn("level", "Level", numberCodec(model.units.length)),
      derivedColumn("nodes", "Nodes"),
    ],
    remove: (gone) =>
      removeEntries(
        "diaphragms",
        gone.map(({ id }) => id),
      ),
  };
}
