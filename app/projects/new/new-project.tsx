"use client";
import { useRouter } from "next/navigation";
import { useState } from "react";
import { ModelEditor } from "../../_editor/model-editor";
import { useCheck } from "../../_editor/use-check";
import { useDraft } from "../../_editor/use-draft";
import { messageOf } from "../../_lib/errors";
import { trpc, type Account } from "../../_lib/trpc";
import { useHydrated } from "../../_lib/use-hydrated";
import { Button } from "../../_ui/button";
import { INPUT_CLASS } from "../../_ui/field";
import { Notice } from "../../_ui/notice";
import { Loading } from "../../_ui/states";
import { TeamSelect } from "../team-select";

function Upload({ account }: { account: Account }) {
  const router = useRouter();
  const drafts = useDraft(account.id, "new");
  const [teamId, setTeamId] = useState(account.teams.at(0)?.id);
  const [typedName, setTypedName] = useState<string>();
  const [fileName, setFileName] = useState("");
  const create = trpc.project.create.useMutation({
    onSuccess({ id }) {
      drafts.keep(null);
      router.push(`/projects/${id}`);
    },
  });
  const text = drafts.draft?.text ?? "";
  const check = useCheck(text);
  const name = typedName ?? check.model?.name ?? fileName.replace(/\.json$/i, "");
  if (create.isSuccess) return <Loading what="the project" />;

  return (
    <ModelEditor
      text={text}
      check={check}
      isKept={drafts.isKept}
      onChange={(next) => drafts.keep(next ? { text: next, base: 0 } : null)}
      onFile={setFileName}
      onSubmit={() => create.mutate({ name, text, teamId })}
      notices={
        create.error && (
          <Notice band level="danger">
            {messageOf(create.error)} Your text is kept.
          </Notice>
        )
      }
    >
      <TeamSelect teams={account.teams} teamId={teamId} onChange={setTeamId} />
      <input
        aria-label="Project name"
        placeholder="Project name"
        required
        value={name}
        onChange={(event) => setTypedName(event.target.value)}
        className={`${INPUT_CLASS} w-80`}
      />
      <Button type="submit" look="primary" busy={create.isPending} disabled={!check.isValid}>
        Create project
      </Button>
    </ModelEditor>
  );
}

/** Waits for the browser, which holds any text left from the last visit. */
export function NewProject({ account }: { account: Account }) {
  return useHydrated() ? <Upload account={account} /> : <Loading what="the editor" />;
}
