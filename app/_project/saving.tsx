import { keepPreviousData } from "@tanstack/react-query";
import dynamic from "next/dynamic";
import { useState } from "react";
import type { Drafts } from "../_editor/use-draft";
import { comparisonOf } from "../_history/places";
import { codeOf, messageOf } from "../_lib/errors";
import { IMMUTABLE, trpc, type Project } from "../_lib/trpc";
import { Button } from "../_ui/button";
import { Notice } from "../_ui/notice";
import { go } from "./address";

const MergeDialog = dynamic(() => import("../_history/merge-dialog").then((module) => module.MergeDialog));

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
    onSuccess({ revision, merged }, sent) {
      // Whatever was typed meanwhile stays a draft. After a merge it lacks the other's edits, so it keeps its base.
      if (!merged) keep({ text, base: revision });
      else if (text === sent.text) keep(null);
      setMessage("");
    },
    onSettled: () => utils.project.get.invalidate(),
  });
  const save = (
    instead: { text?: string; base?: number; message?: string } = {},
    onSaved?: (revision: number) => void,
  ) =>
    mutation.mutate(
      { projectId: project.id, text, base, message, ...instead },
      { onSuccess: ({ revision }) => onSaved?.(revision) },
    );
  return {
    ...{ projectId: project.id, text, base, saved, message, setMessage, save },
    status: draft ? `Unsaved edits to revision ${base}` : `Saved as revision ${base}`,
    isOvertaken: base < saved.revision && text !== saved.text,
    isBusy: mutation.isPending,
    error: mutation.error,
    /** The last save, if it was joined with a teammate's. */
    merge: mutation.data?.merged ? { from: mutation.variables.base, to: mutation.data.revision } : undefined,
    forgetOutcome: mutation.reset,
    change: (next: string) => keep({ text: next, base }),
    /** Saves a text that holds the latest revision's edits as well as the draft's. */
    saveMerged(merged: string) {
      const settled = { text: merged, base: saved.revision };
      keep(settled);
      if (merged === saved.text) mutation.reset();
      else save(settled);
    },
  };
}
export type Saving = ReturnType<typeof useSaving>;

export function SaveNotices({ saving, isValid }: { saving: Saving; isValid: boolean }) {
  const { projectId, saved, base, text, error, merge, isOvertaken, isBusy } = saving;
  const [isMerging, setMerging] = useState(false);
  const hasClashed = codeOf(error) === "CONFLICT" && isOvertaken;
  const actions = (
    <>
      <Button small onClick={() => go(comparisonOf(base, saved.revision))}>
        See their changes
      </Button>
      <Button small disabled={!isValid} onClick={() => setMerging(true)}>
        Merge…
      </Button>
    </>
  );
  return (
    <>
      {isOvertaken && !isBusy && (
        <Notice band level="caution" actions={actions}>
          {saved.author.name} saved revision {saved.revision} while you edited revision {base}. Your edits are kept, and
          saving merges them with theirs.
        </Notice>
      )}
      {isOvertaken && (isMerging || hasClashed) && (
        <MergeDialog
          // Answers given about one revision must not be applied to the next.
          key={saved.revision}
          {...{ projectId, base, text, saved }}
          onClose={() => {
            setMerging(false);
            saving.forgetOutcome();
          }}
          onSave={(merged) => {
            setMerging(false);
            saving.saveMerged(merged);
          }}
        />
      )}
      {merge && merge.to === saved.revision && (
        <Notice
          band
          level="neutral"
          actions={
            <Button small onClick={() => go(comparisonOf(merge.from, merge.to))}>
              See all the changes
            </Button>
          }
        >
          Revision {merge.to} joins your edits with those saved since revision {merge.from}.
        </Notice>
      )}
      {error && !hasClashed && (
        <Notice band level="danger">
          {messageOf(error)} Your text is kept.
        </Notice>
      )}
    </>
  );
}
