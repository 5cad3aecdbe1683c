import { useState } from "react";
import { ModelEditor } from "../_editor/model-editor";
import { useCheck } from "../_editor/use-check";
import type { Drafts } from "../_editor/use-draft";
import type { Project } from "../_lib/trpc";
import { Button } from "../_ui/button";
import { INPUT_CLASS } from "../_ui/field";
import { Pending } from "../_ui/states";
import { SaveNotices, useLatest, useSaving, type Saved } from "./saving";

interface Props {
  project: Project;
  drafts: Drafts;
}

function RevisionEditor({ project, drafts, saved }: Props & { saved: Saved }) {
  const { draft, keep, isKept } = drafts;
  const saving = useSaving(project, drafts, saved);
  const { text, message, setMessage } = saving;
  const check = useCheck(text);
  // A text that came with a teammate's revision gets a fresh editor, or Ctrl+Z would take their work out of it.
  const [last, setLast] = useState({ text, base: saving.base, count: 0 });
  const isReplaced = last.text !== text && last.base !== saving.base;
  if (last.text !== text || last.base !== saving.base)
    setLast({ text, base: saving.base, count: last.count + Number(isReplaced) });
  return (
    <ModelEditor
      key={last.count}
      {...{ text, check, isKept }}
      notices={<SaveNotices saving={saving} isValid={check.isValid} />}
      onChange={saving.change}
      onSubmit={() => saving.save()}
    >
      <span role="status" className="mr-1 text-muted">
        {saving.status}
      </span>
      {draft && (
        <Button look="quiet" title="Ctrl+Z in the text brings the edits back" onClick={() => keep(null)}>
          Discard
        </Button>
      )}
      <input
        aria-label="What changed"
        placeholder="What changed?"
        value={message}
        onChange={(event) => setMessage(event.target.value)}
        className={`${INPUT_CLASS} w-80`}
      />
      <Button type="submit" look="primary" busy={saving.isBusy} disabled={!draft || !check.isValid}>
        Save revision
      </Button>
    </ModelEditor>
  );
}

export function JsonTab({ project, drafts }: Props) {
  const latest = useLatest(project);
  if (!latest.data) return <Pending what="the model" query={latest} />;
  return <RevisionEditor project={project} drafts={drafts} saved={latest.data} />;
}
