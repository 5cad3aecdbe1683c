import type { Model } from "@fixity/model";
import { Columns3, Play } from "lucide-react";
import type { Drafts } from "../_editor/use-draft";
import { chosenLoad } from "../_model/load-select";
import { amend, useAddress } from "../_project/address";
import type { Saving } from "../_project/saving";
import { Button } from "../_ui/button";
import { INPUT_CLASS, Select } from "../_ui/field";
import { withComparison } from "./comparison";

export type OnRun = (revision: number, analysis?: string) => void;

interface Props {
  saving: Saving;
  drafts: Drafts;
  frame: Model | undefined;
  isValid: boolean;
  onRun: OnRun;
}

export function SaveBar({ saving, drafts, frame, isValid, onRun }: Props) {
  const { address } = useAddress();
  const load = frame?.members.size ? chosenLoad(frame, address.load || undefined) : null;
  const isBlocked = !isValid || saving.isOvertaken || saving.isBusy;

  function compare(chosen: string) {
    const { text, analysis } = withComparison(saving.text, chosen);
    if (text === saving.saved.text) return onRun(saving.saved.revision, analysis);
    saving.change(text);
    const message = saving.message || `Compare joints under ${chosen}`;
    saving.save({ text, message }, (revision) => onRun(revision, analysis));
  }

  return (
    <div className="flex shrink-0 flex-wrap items-center gap-2 border-b bg-panel px-3 py-2">
      {frame && load !== null && (
        <>
          <Button
            icon={Columns3}
            title="Saves, then runs the frame with its joints pinned, at half, as designed, at twice and rigid"
            disabled={isBlocked}
            onClick={() => compare(load)}
          >
            Compare joints
          </Button>
          <Select label="under" value={load} onChange={({ target }) => amend({ load: target.value })}>
            {[...frame.combinations.keys(), ...frame.loadCases.keys()].map((id) => (
              <option key={id} value={id}>
                {id}
              </option>
            ))}
          </Select>
        </>
      )}
      <span role="status" className="mr-1 ml-auto text-muted">
        {saving.status}
      </span>
      {drafts.draft && (
        <Button look="quiet" onClick={() => confirm("Discard all your unsaved edits?") && drafts.keep(null)}>
          Discard
        </Button>
      )}
      <input
        aria-label="What changed"
        placeholder="What changed?"
        value={saving.message}
        onChange={({ target }) => saving.setMessage(target.value)}
        className={`${INPUT_CLASS} w-56`}
      />
      <Button disabled={!drafts.draft || isBlocked} onClick={() => saving.save()}>
        Save revision
      </Button>
      <Button
        look="primary"
        icon={Play}
        busy={saving.isBusy}
        disabled={!drafts.draft || isBlocked}
        onClick={() => saving.save({}, onRun)}
      >
        Save and run
      </Button>
    </div>
  );
}
