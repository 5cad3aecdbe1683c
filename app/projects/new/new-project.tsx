"use client";
import { formatModel } from "@fixity/model";
import { Braces, WandSparkles } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState } from "react";
import { ModelEditor } from "../../_editor/model-editor";
import { useFileOpener } from "../../_editor/open-file";
import { useCheck } from "../../_editor/use-check";
import { useDraft } from "../../_editor/use-draft";
import { Importing } from "../../_exchange/importing";
import { messageOf } from "../../_lib/errors";
import { trpc, type Account } from "../../_lib/trpc";
import { useHydrated } from "../../_lib/use-hydrated";
import { Button } from "../../_ui/button";
import { INPUT_CLASS } from "../../_ui/field";
import { Notice } from "../../_ui/notice";
import { Loading } from "../../_ui/states";
import { GeneratorStage } from "../../_workbench/generate/generator-stage";
import { TeamSelect } from "../team-select";

function Start({ account }: { account: Account }) {
  const router = useRouter();
  const drafts = useDraft(account.id, "new");
  const [isUpload, setIsUpload] = useState(drafts.draft !== null);
  const [teamId, setTeamId] = useState(account.teams.find(({ can }) => can.includes("create"))?.id);
  const [typedName, setTypedName] = useState<string>();
  const [fileName, setFileName] = useState("");
  const create = trpc.project.create.useMutation({
    onSuccess({ id }) {
      if (isUpload) drafts.keep(null);
      router.push(`/projects/${id}`);
    },
  });
  const text = drafts.draft?.text ?? "";
  const check = useCheck(text);
  const change = (next: string) => drafts.keep(next ? { text: next, base: 0 } : null);
  const opener = useFileOpener((opened, name) => {
    change(opened);
    setFileName(name);
    setIsUpload(true);
  });
  if (create.isSuccess) return <Loading what="the project" />;

  const failure = create.error && (
    <Notice band level="danger">
      {messageOf(create.error)} Your {isUpload ? "text is" : "values are"} kept.
    </Notice>
  );
  const naming = (proposed: string, isValid: boolean) => (
    <>
      <TeamSelect teams={account.teams} teamId={teamId} onChange={setTeamId} />
      <input
        aria-label="Project name"
        placeholder="Project name"
        required
        value={typedName ?? proposed}
        onChange={(event) => setTypedName(event.target.value)}
        className={`${INPUT_CLASS} w-56 2xl:w-80`}
      />
      <Button type="submit" look="primary" busy={create.isPending} disabled={!isValid}>
        Create project
      </Button>
    </>
  );

  if (isUpload) {
    const proposed = check.model?.name ?? fileName.replace(/\.jsonc?$/i, "");
    return (
      <ModelEditor
        {...{ text, check }}
        isKept={drafts.isKept}
        onChange={change}
        onFile={setFileName}
        onSubmit={() => create.mutate({ name: typedName ?? proposed, text, teamId })}
        notices={failure}
      >
        <Button look="quiet" icon={WandSparkles} onClick={() => setIsUpload(false)}>
          Generate instead
        </Button>
        {naming(proposed, check.isValid)}
      </ModelEditor>
    );
  }
  return (
    <div className="flex min-h-0 flex-1 flex-col max-lg:overflow-y-auto" {...opener.dropping}>
      <GeneratorStage
        onMake={({ document, model }) => {
          const name = typedName ?? model.name ?? "";
          create.mutate({ name, text: formatModel({ ...document, name }), teamId });
        }}
        notices={failure || opener.notice}
        actions={(made) => (
          <>
            <Button look="quiet" icon={Braces} onClick={() => setIsUpload(true)}>
              Paste JSON
            </Button>
            {opener.button}
            {naming(made?.model.name ?? "", made !== undefined)}
          </>
        )}
      />
    </div>
  );
}

/** Waits for the browser, which holds any text left from the last visit. */
export function NewProject({ account }: { account: Account }) {
  if (!useHydrated()) return <Loading what="the generators" />;
  return (
    <Importing into={{ teams: account.teams }}>
      <Start account={account} />
    </Importing>
  );
}
