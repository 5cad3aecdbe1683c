import { useState } from "react";
import { IMMUTABLE, trpc, useClient } from "../_lib/trpc";
import { Failure } from "../_ui/action";
import { Dialog } from "../_ui/dialog";
import { MadeFile } from "./made-file";
import { ListOf } from "./options";
import { Staleness, type RunDialogProps } from "./run-dialog";

export function ResultsDialog(props: RunDialogProps) {
  const { run, onClose } = props;
  const client = useClient().exchange;
  const runId = run.id;
  const [table, setTable] = useState<string>();
  const listed = trpc.exchange.resultTables.useQuery({ runId }, IMMUTABLE);
  const tables = Object.fromEntries(listed.data?.tables.map(({ id, title }) => [id, `${title} (.csv)`]) ?? []);
  const make = () => (table ? client.resultTable.query({ runId, table }) : client.results.query({ runId }));
  return (
    <Dialog
      title={`Export the results of revision ${run.revision}`}
      about="In the model’s units, which the headings name."
      onClose={onClose}
    >
      <Staleness {...props} />
      <ListOf label="Tables" none="All, as a workbook (.xlsx)" options={tables} chosen={table} onChoose={setTable} />
      <Failure error={listed.error} />
      <MadeFile subject={[runId, table]} {...{ make, onClose }} />
    </Dialog>
  );
}
