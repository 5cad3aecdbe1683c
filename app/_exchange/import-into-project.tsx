import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { counted } from "@/packages/views/numbers";
import { ChangeList } from "../_history/change-list";
import { messageOf } from "../_lib/errors";
import { trpc } from "../_lib/trpc";
import { go } from "../_project/address";
import { useLatest, useSaving, type Saved } from "../_project/saving";
import { Button } from "../_ui/button";
import { Notice } from "../_ui/notice";
import type { IntoProject } from "./destination";
import { ImportForm } from "./import-form";
import { useReading } from "./use-reading";

function UnsavedEdits({ project, drafts, saved }: IntoProject & { saved: Saved }) {
  const saving = useSaving(project, drafts, saved);
  const save = (
    <Button small busy={saving.isBusy} onClick={() => saving.save()}>
      Save them first
    </Button>
  );
  return (
    <Notice level="caution" actions={save}>
      The file goes into revision {project.revision}, without your unsaved edits. They stay on the workbench, and are
      merged with the import when you save them.
      {saving.error && <p className="text-danger">{messageOf(saving.error)}</p>}
    </Notice>
  );
}

export function ImportIntoProject({
  project,
  drafts,
  file,
  onClose,
}: IntoProject & { file: File; onClose: () => void }) {
  const utils = trpc.useUtils();
  const client = utils.client.exchange;
  const projectId = project.id;
  const saved = useLatest(project).data;
  // The preview follows the latest revision until it is sent, as the import itself then makes a later one.
  const [sentBase, setSentBase] = useState<number>();
  const base = sentBase ?? project.revision;
  const reading = useReading(file, base, (upload) => client.previewRevision.mutate({ ...upload, projectId, base }));
  const { mutate, isPending, error } = useMutation({
    mutationFn: async () =>
      client.importRevision.mutate({ ...(await reading.upload()), projectId, base, consent: reading.consent }),
    onMutate: () => setSentBase(base),
    onError: () => setSentBase(undefined),
    async onSuccess() {
      await utils.project.get.invalidate();
      onClose();
      go({ tab: "model", revision: undefined, slice: undefined, select: undefined });
    },
  });
  const { changes = [], changeCount = 0 } = reading.query.data ?? {};
  const outcome = changeCount === 0 ? "There is nothing to import." : `This makes revision ${base + 1}.`;
  return (
    <>
      {drafts.draft && saved && <UnsavedEdits {...{ project, drafts, saved }} />}
      <ImportForm
        {...{ reading, onClose }}
        saving={{ save: mutate, isBusy: isPending, isPointless: changeCount === 0, error }}
        fields={<span className="text-muted">{outcome}</span>}
      >
        <section aria-label="Changes" className="overflow-hidden rounded-lg border">
          <h3 className="border-b bg-canvas px-4 py-2 font-medium">
            {counted(changeCount, "change")} to revision {base}
            {changeCount > changes.length && `, of which the first ${changes.length.toLocaleString("en")} are listed`}
          </h3>
          <div tabIndex={0} className="max-h-64 overflow-y-auto">
            <ChangeList changes={changes} />
          </div>
        </section>
      </ImportForm>
    </>
  );
}
