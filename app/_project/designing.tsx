/** What the designers of joints and of walls share: both edit the draft's text, and go on while it has faults. */
import { checkModel, formatFault } from "@fixity/model";
import { FileWarning } from "lucide-react";
import { useMemo } from "react";
import { useCheck } from "../_editor/use-check";
import type { Drafts } from "../_editor/use-draft";
import { readDocument } from "../_joints/document";
import type { Project } from "../_lib/trpc";
import { Button } from "../_ui/button";
import { Notice } from "../_ui/notice";
import { Placeholder } from "../_ui/states";
import { go } from "./address";
import { SaveNotices, useSaving, type Saved } from "./saving";

export function useDesigning(project: Project, drafts: Drafts, saved: Saved) {
  const saving = useSaving(project, drafts, saved);
  const { text } = saving;
  const check = useCheck(text);
  const document = useMemo(() => readDocument(text), [text]);
  const head = checkModel({ units: document?.units });
  return { saving, check, document, units: head.ok ? head.model.units : undefined };
}

export function UnreadableText() {
  const toJson = <Button onClick={() => go({ tab: "json" })}>Open the JSON</Button>;
  return (
    <Placeholder icon={FileWarning} title="The designer cannot read your unsaved text" actions={toJson}>
      Mend its faults, or discard it.
    </Placeholder>
  );
}

interface Props extends Pick<ReturnType<typeof useDesigning>, "saving" | "check"> {
  drafts: Drafts;
  /** The entries whose faults the form marks, each as "table id". */
  marked: string[];
}

export function DesignerNotices({ saving, check, drafts, marked }: Props) {
  const elsewhere =
    check.isCurrent &&
    !check.outcome.ok &&
    check.outcome.faults.find(({ path }) => !marked.includes(`${path[0]} ${path[1]}`));
  return (
    <>
      <SaveNotices saving={saving} isValid={check.isValid} />
      {!drafts.isKept && (
        <Notice band level="caution">
          This browser could not store your edits, so they will be lost if you leave the page before saving.
        </Notice>
      )}
      {elsewhere && (
        <Notice band level="danger">
          Nothing is saved until this is mended: {formatFault(elsewhere)}
        </Notice>
      )}
    </>
  );
}
