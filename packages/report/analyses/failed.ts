import type { FailedResult } from "@fixity/engine";
import { modelLayers } from "@/packages/views/drawing/pictures";
import { failureLayers } from "@/packages/views/failure-layers";
import { failureTables } from "@/packages/views/failure-tables";
import { textColumns, type Table } from "@/packages/views/table";
import { frameFigure } from "../figures/frame";
import { listing } from "../tables/listing";
import type { Account, Source } from "./account";

export function failedAccount({ model, result: { error } }: Source<FailedResult>): Account {
  const places = failureTables(error);
  const rules: Table = {
    title: "Broken rules",
    columns: textColumns("Rule", "Fault"),
    rows: (error.issues ?? []).map(({ rule, message }) => ({ cells: [rule.replaceAll("-", " "), message] })),
  };
  const layers = () => [...modelLayers(model, null, true), ...failureLayers(model, error)];
  return {
    figures: () => (places.length ? [frameFigure("Where the analysis failed.", model, layers())] : []),
    listings: [rules, ...places].map((table) => listing(table, "first")),
  };
}
