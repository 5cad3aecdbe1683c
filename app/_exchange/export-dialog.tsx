import type { ExportFormat, TableId } from "@fixity/exchange";
import { useMemo, useState } from "react";
import { EXPORT_FORMATS, TABLE_TITLES } from "@/packages/exchange/choices";
import { checkText } from "../_editor/check-text";
import { useClient, type Project } from "../_lib/trpc";
import { useRevision } from "../_project/use-revision";
import { Dialog } from "../_ui/dialog";
import { MadeFile } from "./made-file";
import { ListOf, named, OneOf } from "./options";

interface Props {
  project: Project;
  format: ExportFormat;
  revision: number;
  draft?: string;
  onClose: () => void;
}

export function ExportDialog({ project, format, revision, draft, onClose }: Props) {
  const client = useClient().exchange;
  const projectId = project.id;
  const [source, setSource] = useState<"draft" | "saved">(revision === project.revision ? "draft" : "saved");
  const [part, setPart] = useState<{ table?: TableId; joint?: string; load?: string }>({
    table: format === "csv" ? "members" : undefined,
  });
  const text = source === "draft" ? draft : undefined;
  const saved = useRevision(projectId, revision).check;
  const check = useMemo(() => (text === undefined ? saved : checkText(text)), [text, saved]);
  const model = check?.ok ? check.model : undefined;
  const joints = [...(model?.joints ?? [])].flatMap(([id, joint]) => ("parts" in joint ? [id] : []));
  const statics = [...(model?.analyses ?? [])].flatMap(([id, { type }]) => (type === "static" ? [id] : []));
  const loads = [...statics, ...(model?.combinations.keys() ?? []), ...(model?.loadCases.keys() ?? [])];

  const asked = { projectId, format, ...part };
  const make = () =>
    text === undefined
      ? client.exportRevision.query({ ...asked, revision })
      : client.exportDraft.mutate({ ...asked, text });
  const title = draft === undefined ? `Export revision ${revision}` : "Export the model";
  return (
    <Dialog {...{ title, onClose }} about={EXPORT_FORMATS[format]} wide={format === "saf" || format === "opensees"}>
      {draft !== undefined && (
        <OneOf
          label="Which model"
          options={{ draft: "With your unsaved edits", saved: `Revision ${revision}, as it was saved` }}
          chosen={source}
          onChoose={(chosen) => {
            setSource(chosen);
            setPart({ table: part.table });
          }}
        />
      )}
      {format === "csv" && (
        <ListOf label="Table" options={TABLE_TITLES} chosen={part.table} onChoose={(table) => setPart({ table })} />
      )}
      {format === "dxf" && joints.length > 0 && (
        <ListOf
          label="Draw"
          none="The frame"
          options={named(joints)}
          chosen={part.joint}
          onChoose={(joint) => setPart({ joint })}
        />
      )}
      {format === "opensees" && (
        <ListOf
          label="Analysis or load"
          none="The first"
          options={named(loads)}
          chosen={part.load}
          onChoose={(load) => setPart({ load })}
        />
      )}
      <MadeFile subject={[asked, revision, text === undefined]} {...{ make, onClose }} />
    </Dialog>
  );
}
