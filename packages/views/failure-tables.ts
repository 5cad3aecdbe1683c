import type { FailedResult } from "@fixity/engine";
import { textColumns, type Table } from "./table";

export function failureTables({ nodes = {}, members = [] }: FailedResult["error"]): Table[] {
  const moving: Table = {
    title: "Moving nodes",
    note: "In global axes: u is a movement, r a rotation.",
    columns: textColumns("Node", "Free to move in"),
    rows: Object.entries(nodes).map(([id, components]) => ({
      target: { kind: "node", id },
      cells: [id, components.join(", ")],
    })),
  };
  const involved: Table = {
    title: "Members involved",
    columns: textColumns("Member"),
    rows: members.map((id) => ({ target: { kind: "member", id }, cells: [id] })),
  };
  return [moving, involved].filter(({ rows }) => rows.length > 0);
}
