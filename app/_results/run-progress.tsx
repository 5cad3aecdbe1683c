import { messageOf } from "../_lib/errors";
import { trpc, type Run } from "../_lib/trpc";
import { Button } from "../_ui/button";
import { Notice } from "../_ui/notice";
import { ProgressBar } from "../_ui/progress-bar";

export function RunProgress({ run, canCancel }: { run: Run; canCancel: boolean }) {
  const utils = trpc.useUtils();
  const cancel = trpc.run.cancel.useMutation({ onSuccess: () => utils.run.get.invalidate() });
  const percent = Math.round(run.progress.fraction * 100);
  const isQueued = run.status === "queued";
  return (
    <div className="grid flex-1 place-items-center dotted-paper p-6">
      <div className="w-full max-w-md space-y-3 rounded-xl border bg-panel p-6 shadow-sm">
        <div className="flex items-baseline justify-between">
          <h2 className="text-base font-semibold">
            {isQueued ? "Queued" : "Running"}: revision {run.revision}
          </h2>
          <span className="text-muted">{percent} %</span>
        </div>
        <ProgressBar label="Run" percent={percent} />
        <div className="flex items-center justify-between gap-4">
          <p className="truncate text-muted">
            {isQueued ? "Waiting for a worker" : run.progress.message || "Starting"}
          </p>
          {canCancel && (
            <Button busy={cancel.isPending} onClick={() => cancel.mutate({ runId: run.id })}>
              Cancel
            </Button>
          )}
        </div>
        {cancel.error && <Notice level="danger">{messageOf(cancel.error)}</Notice>}
        <p className="text-xs text-muted">The run goes on if you leave this page.</p>
      </div>
    </div>
  );
}
