import { Dialog } from "../_ui/dialog";
import { ReportForm } from "./report-form";
import { ReportList } from "./report-list";
import { Staleness, type RunDialogProps } from "./run-dialog";

export function ReportDialog(props: RunDialogProps) {
  const { project, run, onClose } = props;
  // Whoever comes by the read-only link has no role, and can only take the reports that are there.
  const mayAsk = project.role !== null;
  return (
    <Dialog
      wide
      title={`Calculation report of revision ${run.revision}`}
      about="A PDF of this run, which is kept for all who can open the project."
      onClose={onClose}
    >
      <Staleness {...props} />
      {mayAsk && <ReportForm runId={run.id} />}
      <ReportList
        runId={run.id}
        empty={`This run has no report yet.${mayAsk ? "" : " A member of the team can make one."}`}
      />
    </Dialog>
  );
}
