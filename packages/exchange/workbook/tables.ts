/** How each table of a model is laid out as a sheet. */
import { asEntry, defined, supportComponents, type Entry } from "@fixity/editing";
import { COMPONENTS, isRecord, type Path } from "@fixity/model";
import { TABLE_TITLES, type TableId } from "../choices";
import { ENTRIES, HEAD } from "../schema/document";
import { each, either, length, object } from "../schema/fields";
import type { Field } from "../schema/fields";
import { lineLoad, load, supportKeys, supportWord } from "../schema/frame";
import { Slot } from "../schema/slot";

interface Layout {
  /** The heading over the ids. */
  idTitle?: string;
  /** What a row holds, where that is not the model's entry itself. */
  row?: Field;
  /** The columns that are written even if they are empty. Without any, each property gets a row of its own. */
  usual?: string;
  /** Other headings that are understood. */
  aliases?: Record<string, string>;
  toRow?: (entry: unknown) => unknown;
  toEntry?: (row: Entry) => unknown;
  /** Where a row's keys go in the entry, if not under their own names. */
  moved?: Record<string, Path>;
}

const LAYOUTS: Record<TableId, Layout> = {
  // A table that is there but empty is noted here.
  model: { row: object({}, { ...HEAD, ...each(Object.keys(ENTRIES), object({})) }) },
  nodes: {
    ...{ idTitle: "Node", usual: "x y z", row: object(each(["x", "y", "z"], length)) },
    aliases: { "Coordinate X": "x", "Coordinate Y": "y", "Coordinate Z": "z", Point: "id" },
    toRow: (entry) => Object.fromEntries((entry as unknown[]).map((value, axis) => ["xyz"[axis], value])),
    toEntry: ({ x, y, z }) => [x, y, z],
    moved: { x: [0], y: [1], z: [2] },
  },
  members: {
    ...{ idTitle: "Member", usual: "from to section material start end roll acts group" },
    aliases: {
      "Start node": "from",
      "End node": "to",
      "From node": "from",
      "To node": "to",
      Profile: "section",
      Grade: "material",
    },
  },
  supports: {
    ...{
      idTitle: "Node",
      usual: `type ${COMPONENTS.join(" ")}`,
      row: object({}, { type: supportWord, ...supportKeys }),
    },
    aliases: { Support: "type" },
    toRow: (entry) => (isRecord(entry) ? entry : { type: entry }),
    toEntry: ({ type, ...rest }) =>
      type && !Object.keys(rest).length ? type : { ...supportComponents(type), ...rest },
    moved: { type: [] },
  },
  diaphragms: { idTitle: "Diaphragm", usual: "level nodes" },
  materials: { idTitle: "Material", usual: "E G fy fu unitWeight alpha" },
  sections: { idTitle: "Section", usual: "A Iy Iz It shape h b tw tf r" },
  joints: { idTitle: "Joint" },
  loadCases: { idTitle: "Case", usual: "selfWeight category exclusive", aliases: { "Load case": "id" } },
  loads: {
    ...{ idTitle: "Case", usual: "member direction q q2 from to axes node fx fy fz mx my mz force moment at" },
    row: either(object({}, { q2: lineLoad }), load),
    aliases: { "Load case": "id", q1: "q", ...Object.fromEntries(COMPONENTS.map((name) => [name, `imposed.${name}`])) },
    toRow(entry) {
      const [q, q2]: unknown[] = [asEntry(entry).q].flat();
      return defined({ ...asEntry(entry), q, q2 });
    },
    toEntry: ({ q2, ...row }) => (q2 === undefined ? row : { ...row, q: [row.q, q2] }),
    moved: { q2: ["q", 1] },
  },
  combinations: { idTitle: "Combination", usual: "", aliases: { "Load combination": "id" } },
  combinationSets: { idTitle: "Set", usual: "kind code formula permanent" },
  walls: { idTitle: "Wall" },
  wallPanels: { idTitle: "Panel", usual: "wall nodes method" },
  fires: { idTitle: "Fire" },
  analyses: { idTitle: "Analysis" },
};

export interface TableLayout extends Layout {
  id: TableId;
  title: string;
  slot: Slot;
}

export const TABLES = (Object.keys(TABLE_TITLES) as TableId[]).map((id): TableLayout => {
  const layout = LAYOUTS[id];
  const row = layout.row ?? ENTRIES[id as keyof typeof ENTRIES];
  return { ...layout, id, title: TABLE_TITLES[id], slot: new Slot([row]) };
});

export const TABLE_LIST = Object.keys(TABLE_TITLES).join(", ");
