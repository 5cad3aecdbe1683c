import { Play } from "lucide-react";
import type { Saving } from "../_project/saving";
import { Button } from "../_ui/button";
import { INPUT_CLASS } from "../_ui/field";
import type { Drafts } from "./use-draft";

interface Props {
  saving: Saving;
  drafts: Drafts;
  isValid: boolean;
  onRun: (revision: number) => void;
}

export const canSave = ({ saving, drafts, isValid }: Omit<Props, "onRun">) =>
  drafts.draft !== null && isValid && !saving.isBusy;

/** For the right of a bar. */
export function SaveControls({ saving, drafts, isValid, onRun }: Props) {
  const isBlocked = !canSave({ saving, drafts, isValid });
  return (
    <div className="flex min-w-0 flex-1 items-center justify-end gap-1.5 max-md:basis-full max-md:flex-wrap md:basis-96">
      <span role="status" title={saving.status} className="mr-1 truncate text-xs text-muted">
        {saving.status}
      </span>
      {drafts.draft && (
        <>
          <Button
            look="quiet"
            className="h-7! px-2!"
            onClick={() => confirm("Discard all your unsaved edits?") && drafts.keep(null)}
          >
            Discard
          </Button>
          <input
            aria-label="What changed"
            placeholder="What changed?"
            value={saving.message}
            onChange={({ target }) => saving.setMessage(target.value)}
            className={`${INPUT_CLASS} h-7! w-32 shrink-0 2xl:w-64`}
          />
        </>
      )}
      <Button title="Ctrl+S" disabled={isBlocked} className="h-7! px-2!" onClick={() => saving.save()}>
        Save revision
      </Button>
      <Button
        look={isBlocked ? "plain" : "primary"}
        icon={Play}
        busy={saving.isBusy}
        disabled={isBlocked}
        className="h-7! px-2!"
        onClick={() => saving.save({}, onRun)}
      >
        Save and run
      </Button>
    </div>
  );
}
