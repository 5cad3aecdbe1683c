import { formatFault } from "@fixity/model";
import { useMemo } from "react";
import { checkedOf, checkText } from "../_editor/check-text";
import type { UndoableDrafts } from "../_editor/use-undo";
import type { Project } from "../_lib/trpc";
import { go } from "../_project/address";
import { SaveNotices, useLatest, useSaving, type Saved } from "../_project/saving";
import { Button } from "../_ui/button";
import { Notice } from "../_ui/notice";
import { Pending } from "../_ui/states";
import { Workbench } from "../_workbench/workbench";
import { RevisionView } from "./revision-view";

interface Props {
  project: Project;
  drafts: UndoableDrafts;
  onRun: (revision: number) => void;
}

function DraftView({ project, drafts, onRun, saved }: Props & { saved: Saved }) {
  const saving = useSaving(project, drafts, saved);
  const check = useMemo(() => checkText(saving.text), [saving.text]);
  const checked = useMemo(() => checkedOf(check), [check]);
  if (check.ok && checked) {
    const notices = (
      <>
        <SaveNotices saving={saving} isValid />
        {!drafts.isKept && (
          <Notice band level="caution">
            This browser could not store your edits, so they will be lost if you leave the page before saving.
          </Notice>
        )}
      </>
    );
    return <Workbench warnings={check.warnings} {...{ checked, saving, drafts, onRun, notices }} />;
  }
  const actions = (
    <>
      <Button small onClick={() => go({ tab: "json" })}>
        Mend them
      </Button>
      {drafts.undo && (
        <Button small onClick={drafts.undo.run}>
          Undo
        </Button>
      )}
    </>
  );
  return (
    <RevisionView project={project} revision={project.revision}>
      {drafts.draft && !check.ok && (
        <Notice band level="caution" actions={actions}>
          This is revision {project.revision}, without your unsaved edits. They have faults, such as{" "}
          {formatFault(check.faults[0])}
        </Notice>
      )}
    </RevisionView>
  );
}

function LatestView(props: Props) {
  const latest = useLatest(props.project);
  return latest.data ? <DraftView {...props} saved={latest.data} /> : <Pending what="the model" query={latest} />;
}

/** The workbench; or, for an old revision or one who may not edit, the model as it was saved. */
export function ModelTab({ revision, ...props }: Props & { revision: number }) {
  const { project, drafts } = props;
  const mayEdit = project.can.includes("edit");
  if (mayEdit && revision === project.revision) return <LatestView {...props} />;

  function copyToEditor(text: string) {
    if (drafts.draft && !confirm("Replace your unsaved edits with this revision’s text?")) return;
    drafts.keep({ text, base: project.revision }, `Copy revision ${revision}`);
    go({ tab: "json", revision: undefined });
  }
  return (
    <RevisionView key={revision} project={project} revision={revision} onCopy={mayEdit ? copyToEditor : undefined} />
  );
}
