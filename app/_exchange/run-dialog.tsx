import type { Project } from "../_lib/trpc";
import { Notice } from "../_ui/notice";

export interface RunDialogProps {
  project: Project;
  run: { id: string; revision: number };
  hasDraft: boolean;
  onClose: () => void;
}

/** Says so wherever the run is not of the model as it now stands. */
export function Staleness({ project, run, hasDraft }: RunDialogProps) {
  const isOld = run.revision < project.revision;
  if (!isOld && !hasDraft) return null;
  return (
    <Notice level="caution">
      This is the run of revision {run.revision}
      {hasDraft && ", without your unsaved edits"}.{isOld && ` The latest is revision ${project.revision}.`}
    </Notice>
  );
}
