import { diffModels, mergeModels } from "@fixity/history";
import { checkModelText, formatList, formatModel } from "@fixity/model";
import { Check, Download, Undo2 } from "lucide-react";
import { use, useMemo } from "react";
import { ChangeList } from "../_history/change-list";
import { downloadJson } from "../_lib/download";
import { go } from "../_project/address";
import { Button } from "../_ui/button";
import { InspectorSection } from "../_ui/facts";
import { Notice } from "../_ui/notice";
import { Accepting } from "./accepting";

interface Props {
  name: string;
  /** The id of the analysis that it passed. */
  checks: string;
  /** The document that was sized, and the same with the design in it. */
  before: unknown;
  after: unknown;
}

/** The model may have been edited since it was sized, so the design is merged into it as a teammate's work would be. */
function outlookOf(text: string, { before, after }: Pick<Props, "before" | "after">) {
  const now = checkModelText(text);
  if (!now.ok) return { problem: "Your draft has faults. Mend them before you accept a design." };
  const merge = mergeModels({ base: before, mine: after, theirs: now.document });
  if (!merge.ok) {
    const subjects = formatList(
      merge.clashes.map(({ subject }) => subject),
      2,
    );
    return { problem: `The model has changed since it was sized (${subjects}). Undo that, or size it again.` };
  }
  const differs = (a: unknown, b: unknown) => diffModels(a, b).changes.length > 0;
  return {
    merged: merge.document,
    isIn: !differs(now.document, merge.document),
    isChecked: !differs(after, merge.document),
  };
}

function Accept({ name, checks, before, after }: Props) {
  const accepting = use(Accepting);
  const text = accepting && (accepting.drafts.draft ?? accepting.saved).text;
  const outlook = useMemo(() => (text === null ? null : outlookOf(text, { before, after })), [text, before, after]);
  if (!accepting || !outlook) return null;
  if (outlook.problem) return <Notice level="caution">{outlook.problem}</Notice>;
  const { drafts, saved } = accepting;
  const label = `Accept the ${name} design`;
  const accept = () =>
    drafts.keep({ text: formatModel(outlook.merged), base: drafts.draft?.base ?? saved.revision }, label);
  return (
    <>
      {!outlook.isChecked && (
        <Notice level="caution">The model has other edits since it was sized, so run its checks again.</Notice>
      )}
      {outlook.isIn ? (
        <>
          <Notice level="good">
            {drafts.draft ? "It is in your draft. Save the model to keep it." : "It is in the model."}
          </Notice>
          <div className="flex flex-wrap gap-1.5">
            <Button onClick={() => go({ tab: "model", revision: undefined, analysis: checks })}>See its checks</Button>
            {drafts.undo?.label === label && (
              <Button icon={Undo2} label="Undo the acceptance" onClick={drafts.undo.run}>
                Undo
              </Button>
            )}
          </div>
        </>
      ) : (
        <Button look="primary" icon={Check} className="w-full" onClick={accept}>
          Accept into the draft
        </Button>
      )}
    </>
  );
}

export function Proposal(props: Props) {
  const { name, before, after } = props;
  const { changes } = useMemo(() => diffModels(before, after), [before, after]);
  const save = () => downloadJson(`${name} design`, formatModel(after));
  return (
    <>
      {changes.length > 0 && (
        <InspectorSection title={`Take the ${name} design`}>
          <Accept {...props} />
          <Button small look="quiet" icon={Download} onClick={save}>
            Download as a model
          </Button>
        </InspectorSection>
      )}
      <ChangeList changes={changes} />
    </>
  );
}
