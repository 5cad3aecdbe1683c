import { isRecord, readJson } from "@fixity/model";
import { useMemo, useState } from "react";
import { IMMUTABLE, trpc, useClient, type Project } from "../_lib/trpc";
import { ActionForm, AskButton } from "../_ui/action";
import { Dialog } from "../_ui/dialog";
import { Field, INPUT_CLASS, Select } from "../_ui/field";
import { Notice } from "../_ui/notice";
import { Pending } from "../_ui/states";
import { LibraryList } from "./library-list";

const KINDS = ["joint", "section", "material"] as const;

function PutIn({ project: { id: projectId, revision, team } }: { project: Project }) {
  const client = useClient();
  const query = trpc.revision.get.useQuery({ projectId, revision }, IMMUTABLE);
  const model = useMemo(() => query.data && readJson(query.data.text).value, [query.data]);
  if (!isRecord(model)) return <Pending what="the model" query={query} />;
  const entries = KINDS.flatMap((kind) => Object.keys(model[`${kind}s`] ?? {}).map((id) => ({ kind, id })));
  if (entries.length === 0) return <p className="text-muted">It has no joint, section or material of its own.</p>;
  return (
    <ActionForm
      action="Put in the library"
      submit={(field) =>
        client.library.add.mutate({
          ...{ teamId: team.id, model, ...entries[Number(field("entry"))] },
          name: field("name").trim() || undefined,
        })
      }
    >
      <div className="flex flex-wrap gap-3">
        <Select label="Entry" name="entry">
          {entries.map(({ kind, id }, index) => (
            <option key={index} value={index}>
              {id} ({kind})
            </option>
          ))}
        </Select>
        <input
          name="name"
          aria-label="Name in the library"
          placeholder="Name in the library (optional)"
          className={`${INPUT_CLASS} flex-1`}
        />
      </div>
    </ActionForm>
  );
}

export function LibraryDialog({ project, onClose }: { project: Project; onClose: () => void }) {
  const client = useClient();
  const [taken, setTaken] = useState<string>();
  return (
    <Dialog
      wide
      title="Team library"
      about="A model keeps its own copy of what it takes, whatever its units."
      onClose={onClose}
    >
      {taken && <Notice level="good">{taken}</Notice>}
      <LibraryList
        teamId={project.team.id}
        actions={({ id: itemId, name, kind }) => (
          <AskButton
            button={{ children: "Take a copy" }}
            title={`Take a copy of “${name}”`}
            about="This saves a new revision."
            action="Copy into the model"
            submit={async (field) => {
              const { revision } = await client.library.take.mutate({ projectId: project.id, itemId, id: field("id") });
              setTaken(`Revision ${revision} has the ${kind} ${field("id")}.`);
            }}
          >
            <Field label="Its id in the model" name="id" defaultValue={name} required />
          </AskButton>
        )}
      />
      <section aria-label="Put in" className="space-y-2">
        <h3 className="font-semibold">From revision {project.revision}</h3>
        <PutIn project={project} />
      </section>
    </Dialog>
  );
}
