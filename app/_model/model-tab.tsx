import { SearchX } from "lucide-react";
import { useState } from "react";
import type { Drafts } from "../_editor/use-draft";
import { codeOf } from "../_lib/errors";
import type { Project } from "../_lib/trpc";
import { designerAt, go } from "../_project/address";
import { Unreadable } from "../_project/unreadable";
import { useRevision } from "../_project/use-revision";
import { Button } from "../_ui/button";
import { Notice } from "../_ui/notice";
import { Pending, Placeholder } from "../_ui/states";
import { ModelView } from "./model-view";
import { placeName } from "./wording";

export function ModelTab({ project, revision, drafts }: { project: Project; revision: number; drafts: Drafts }) {
  const { query, check } = useRevision(project.id, revision);
  const [refusal, setRefusal] = useState<string>();
  const toLatest = () => go({ revision: undefined });
  if (["NOT_FOUND", "BAD_REQUEST"].includes(codeOf(query.error) ?? "")) {
    return (
      <Placeholder
        icon={SearchX}
        title="There is no such revision"
        actions={<Button onClick={toLatest}>Open the latest</Button>}
      />
    );
  }
  if (!query.data || !check) return <Pending what="the model" query={query} />;
  const { text, message } = query.data;

  function copyToEditor() {
    if (drafts.draft && !confirm("Replace your unsaved edits with this revision’s text?")) return;
    drafts.keep({ text, base: project.revision });
    go({ tab: "json", revision: undefined });
  }

  async function designJoint(member: string, end: "start" | "end", chosen?: string) {
    // It brings the engine with it, which this tab can otherwise do without.
    const { placeJoint } = await import("../_joints/place-joint");
    const draft = drafts.draft ?? { text, base: revision };
    const placed = placeJoint(draft.text, { member, end }, chosen);
    if ("problem" in placed) return setRefusal(placed.problem);
    if (placed.text !== draft.text) drafts.keep({ ...draft, text: placed.text });
    go(designerAt(placed.joint, placeName({ member, end })));
  }

  const actions = (
    <>
      <Button small onClick={copyToEditor}>
        Copy to the editor
      </Button>
      <Button small onClick={toLatest}>
        Open the latest
      </Button>
    </>
  );
  return (
    <>
      {revision < project.revision ? (
        <Notice band level="caution" actions={actions}>
          This is revision {revision}
          {message && ` (${message})`}. The latest is revision {project.revision}.
        </Notice>
      ) : (
        drafts.draft && (
          <Notice band level="neutral">
            This is revision {revision}, without your unsaved edits.
          </Notice>
        )
      )}
      {refusal && (
        <Notice band level="danger">
          {refusal}
        </Notice>
      )}
      {check.ok ? (
        <ModelView
          model={check.model}
          warnings={check.warnings}
          onDesign={revision < project.revision ? undefined : designJoint}
        />
      ) : (
        <Unreadable revision={revision} faults={check.faults} />
      )}
    </>
  );
}
