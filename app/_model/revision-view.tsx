import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import type { Project } from "../_lib/trpc";
import { go } from "../_project/address";
import { Unreadable } from "../_project/unreadable";
import { useRevision } from "../_project/use-revision";
import { Button } from "../_ui/button";
import { Notice } from "../_ui/notice";
import { Pending, Placeholder } from "../_ui/states";
import { ModelView } from "./model-view";

interface Props {
  project: Project;
  revision: number;
  /** Absent for one who may not edit. */
  onCopy?: (text: string) => void;
  children?: ReactNode;
}

const toLatest = () => go({ revision: undefined });

function SavedModel({ project, revision, onCopy, children }: Props) {
  const { query, check } = useRevision(project.id, revision);
  if (!query.data || !check) return <Pending what="the model" query={query} />;
  const { text, message } = query.data;
  const actions = (
    <>
      {onCopy && (
        <Button small onClick={() => onCopy(text)}>
          Copy to the editor
        </Button>
      )}
      <Button small onClick={toLatest}>
        Open the latest
      </Button>
    </>
  );
  return (
    <>
      {revision < project.revision && (
        <Notice band level="caution" actions={actions}>
          This is revision {revision}
          {message && ` (${message})`}. The latest is revision {project.revision}.
        </Notice>
      )}
      {children}
      {check.ok ? (
        <ModelView model={check.model} warnings={check.warnings} />
      ) : (
        <Unreadable revision={revision} faults={check.faults} />
      )}
    </>
  );
}

/** A saved revision, to look at. */
export function RevisionView(props: Props) {
  const { revision, project } = props;
  if (Number.isInteger(revision) && revision >= 1 && revision <= project.revision) return <SavedModel {...props} />;
  return (
    <Placeholder
      icon={SearchX}
      title="There is no such revision"
      actions={<Button onClick={toLatest}>Open the latest</Button>}
    />
  );
}
