import { formatList } from "@fixity/model";
import type { Checked } from "../document";
import { removeEntries } from "../remove";
import { derivedColumn, idColumn, type Sheet } from "./sheet";

export const panelSheet = ({ model }: Checked): Sheet => ({
  ...{ title: "Wall panels", table: "wallPanels" },
  note: "Walls that brace the frame. Double-click a wall to open its form.",
  columns: [
    idColumn("Panel"),
    derivedColumn("wall", "Wall"),
    derivedColumn("nodes", "Between"),
    derivedColumn("method", "Method"),
  ],
  rows: Array.from(model.wallPanels, ([id, { wall, nodes, method = "the first that applies" }]) => ({
    id,
    values: { id, wall, nodes: formatList(nodes), method },
  })),
  remove: (gone) =>
    removeEntries(
      "wallPanels",
      gone.map(({ id }) => id),
    ),
});
