import { keepPreviousData } from "@tanstack/react-query";
import { useState } from "react";
import { ModelEditor } from "../_editor/model-editor";
import { useCheck } from "../_editor/use-check";
import type { Drafts } from "../_editor/use-draft";
import { codeOf, messageOf } from "../_lib/errors";
import { IMMUTABLE, trpc, type Project } from "../_lib/trpc";
import { Button } from "../_ui/button";
import { INPUT_CLASS } from "../_ui/field";
import { Notice } from "../_ui/notice";
import { Pending } from "../_ui/states";
import { go } from "./address";

interface Props {
  project: Project;
  drafts: Drafts;
}

interface Saved {
  revision: number;
  text: string;
  author: { name: string };
}

function RevisionEditor({ project, drafts: { draft, keep, isKept }, saved }: Props & { saved: Saved }) {
  const utils = trpc.useUtils();
  const [message, setMessage] = useState("");
  const text = draft?.text ?? saved.text;
  const base = draft?.base ?? saved.revision;
  const check = useCheck(text);
  const save = trpc.revision.save.useMutation({
    onSuccess({ revision }) {
      // Whatever was typed meanwhile stays a draft, now of the new revision.
      keep({ text, base: revision });
      setMessage("");
    },
    onSettled: () => utils.project.get.invalidate(),
  });
  const saveOn = (revision: number) => save.mutate({ projectId: project.id, text, base: revision, message });
  const isOvertaken = base < saved.revision && text !== saved.text;

  const notices = (
    <>
      {isOvertaken && (
        <Notice
          band
          level="caution"
          actions={
            <>
              <Button small onClick={() => go({ tab: "model", revision: undefined })}>
                See revision {saved.revision}
              </Button>
              <Button small disabled={!check.isValid} busy={save.isPending} onClick={() => saveOn(saved.revision)}>
                Save mine as revision {saved.revision + 1}
              </Button>
            </>
          }
        >
          {saved.author.name} saved revision {saved.revision} while you edited revision {base}. Your text is kept, not
          saved. It does not hold their changes.
        </Notice>
      )}
      {save.error && codeOf(save.error) !== "CONFLICT" && (
        <Notice band level="danger">
          {messageOf(save.error)} Your text is kept.
        </Notice>
      )}
    </>
  );

  return (
    <ModelEditor
      {...{ text, check, isKept, notices }}
      onChange={(next) => keep({ text: next, base })}
      onSubmit={() => saveOn(base)}
    >
      <span role="status" className="mr-1 text-muted">
        {draft ? `Unsaved edits to revision ${base}` : `Saved as revision ${base}`}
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
      <Button type="submit" look="primary" busy={save.isPending} disabled={!draft || !check.isValid || isOvertaken}>
        Save revision
      </Button>
    </ModelEditor>
  );
}

export function JsonTab({ project, drafts }: Props) {
  const latest = trpc.revision.get.useQuery(
    { projectId: project.id, revision: project.revision },
    { ...IMMUTABLE, placeholderData: keepPreviousData },
  );
  if (!latest.data) return <Pending what="the model" query={latest} />;
  return <RevisionEditor project={project} drafts={drafts} saved={latest.data} />;
}
