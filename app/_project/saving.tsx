import { keepPreviousData } from "@tanstack/react-query";
import { useState } from "react";
import type { Drafts } from "../_editor/use-draft";
import { codeOf, messageOf } from "../_lib/errors";
import { IMMUTABLE, trpc, type Project } from "../_lib/trpc";
import { Button } from "../_ui/button";
import { Notice } from "../_ui/notice";
import { go } from "./address";

export interface Saved {
  revision: number;
  text: string;
  author: { name: string };
}

export const useLatest = ({ id: projectId, revision }: Project) =>
  trpc.revision.get.useQuery({ projectId, revision }, { ...IMMUTABLE, placeholderData: keepPreviousData });

/** The text that the editor and the designer both work on, and its way to a revision. */
export function useSaving(project: Project, { draft, keep }: Drafts, saved: Saved) {
  const utils = trpc.useUtils();
  const [message, setMessage] = useState("");
  const text = draft?.text ?? saved.text;
  const base = draft?.base ?? saved.revision;
  const mutation = trpc.revision.save.useMutation({
    onSuccess({ revision }) {
      // Whatever was typed meanwhile stays a draft, now of the new revision.
      keep({ text, base: revision });
      setMessage("");
    },
    onSettled: () => utils.project.get.invalidate(),
  });
  return {
    ...{ text, base, saved, message, setMessage },
    status: draft ? `Unsaved edits to revision ${base}` : `Saved as revision ${base}`,
    isOvertaken: base < saved.revision && text !== saved.text,
    isBusy: mutation.isPending,
    error: mutation.error,
    change: (next: string) => keep({ text: next, base }),
    save: (instead: { text?: string; base?: number; message?: string } = {}, onSaved?: (revision: number) => void) =>
      mutation.mutate(
        { projectId: project.id, text, base, message, ...instead },
        { onSuccess: ({ revision }) => onSaved?.(revision) },
      ),
  };
}
export type Saving = ReturnType<typeof useSaving>;

export function SaveNotices({ saving, isValid }: { saving: Saving; isValid: boolean }) {
  const { saved, base, error } = saving;
  const actions = (
    <>
      <Button small onClick={() => go({ tab: "model", revision: undefined })}>
        See revision {saved.revision}
      </Button>
      <Button small disabled={!isValid} busy={saving.isBusy} onClick={() => saving.save({ base: saved.revision })}>
        Save mine as revision {saved.revision + 1}
      </Button>
    </>
  );
  return (
    <>
      {saving.isOvertaken && (
        <Notice band level="caution" actions={actions}>
          {saved.author.name} saved revision {saved.revision} while you edited revision {base}. Your text is kept, not
          saved. It does not hold their changes.
        </Notice>
      )}
      {error && codeOf(error) !== "CONFLICT" && (
        <Notice band level="danger">
          {messageOf(error)} Your text is kept.
        </Notice>
      )}
    </>
  );
}
