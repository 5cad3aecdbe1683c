import { diffModels, mergeModels, type Choices, type Clash, type Side, type Versions } from "@fixity/history";
import { formatModel, readJson } from "@fixity/model";
import { useMemo, useState } from "react";
import { counted } from "@/packages/views/numbers";
import { IMMUTABLE, trpc } from "../_lib/trpc";
import { Button } from "../_ui/button";
import { Dialog } from "../_ui/dialog";
import { Pending } from "../_ui/states";
import { ChangeList } from "./change-list";

interface Props {
  projectId: string;
  base: number;
  text: string;
  saved: { revision: number; text: string; author: { name: string } };
  onSave: (merged: string) => void;
  onClose: () => void;
}

/** Every clash that these answers lead to, and the merged document once none is open. */
function settle(versions: Versions, answers: Choices): { clashes: Clash[]; document?: unknown } {
  const clashes: Clash[] = [];
  for (;;) {
    const merge = mergeModels(versions, Object.fromEntries(clashes.map(({ id }) => [id, answers[id]])));
    if (merge.ok) return { clashes, document: merge.document };
    clashes.push(...merge.clashes);
    if (merge.clashes.some(({ id }) => !answers[id])) return { clashes };
  }
}

function ClashChoice(props: { clash: Clash; chosen?: Side; theirs: string; onChoose: (side: Side) => void }) {
  const { clash, chosen, theirs, onChoose } = props;
  return (
    <fieldset className="min-w-0 wrap-anywhere">
      <legend className="font-semibold">{clash.subject}</legend>
      <p className="mb-2 whitespace-pre-line text-muted">
        {clash.reason} {clash.base && clash.paths.length === 1 && `Before: ${clash.base}`}
      </p>
      <div className="grid gap-2 sm:grid-cols-2">
        {(["mine", "theirs"] as const).map((side) => (
          <label
            key={side}
            className="flex cursor-pointer items-start gap-2 rounded-lg border border-edge p-3 has-checked:border-accent has-checked:bg-accent/6"
          >
            <input
              type="radio"
              name={clash.id}
              checked={chosen === side}
              onChange={() => onChoose(side)}
              className="mt-0.5 accent-accent"
            />
            <span className="min-w-0">
              <span className="block text-xs text-muted">{side === "mine" ? "Keep mine" : theirs}</span>
              <span className="font-medium whitespace-pre-line">{clash[side]}</span>
            </span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}

function Settling({ baseText, text, saved, onSave, onClose }: Props & { baseText: string }) {
  const [answers, setAnswers] = useState<Choices>({});
  const versions = useMemo(
    () => ({ base: readJson(baseText).value, mine: readJson(text).value, theirs: readJson(saved.text).value }),
    [baseText, text, saved.text],
  );
  const { clashes, document } = useMemo(() => settle(versions, answers), [versions, answers]);
  const changes = useMemo(
    () => (document ? diffModels(versions.theirs, document).changes : null),
    [versions, document],
  );
  const open = clashes.filter(({ id }) => !answers[id]).length;
  const isTheirs = changes?.length === 0;
  return (
    <>
      {clashes.length === 0 && (
        <p>
          {isTheirs
            ? `Revision ${saved.revision} already holds your edits.`
            : "Nothing clashes: you changed different things."}
        </p>
      )}
      {clashes.map((clash) => (
        <ClashChoice
          key={clash.id}
          clash={clash}
          chosen={answers[clash.id]}
          theirs={`Keep revision ${saved.revision}’s`}
          onChoose={(side) => setAnswers({ ...answers, [clash.id]: side })}
        />
      ))}
      {changes && !isTheirs && (
        <section aria-label="What the merge changes" className="overflow-hidden rounded-lg border">
          <h3 className="border-b bg-canvas px-4 py-2 font-medium">
            What you will change in revision {saved.revision}
          </h3>
          <ChangeList changes={changes} />
        </section>
      )}
      <div className="flex items-center gap-2">
        <Button
          look="primary"
          disabled={!changes}
          onClick={() => onSave(isTheirs ? saved.text : formatModel(document))}
        >
          {isTheirs ? `Go on with revision ${saved.revision}` : `Save as revision ${saved.revision + 1}`}
        </Button>
        <Button look="quiet" onClick={onClose}>
          Keep editing
        </Button>
        <span role="status" className="ml-auto text-muted">
          {open > 0 && `${counted(open, "clash", "clashes")} to settle`}
        </span>
      </div>
    </>
  );
}

export function MergeDialog(props: Props) {
  const { projectId, base, saved, onClose } = props;
  const start = trpc.revision.get.useQuery({ projectId, revision: base }, IMMUTABLE);
  return (
    <Dialog
      wide
      title={`Merge with revision ${saved.revision}`}
      about={`${saved.author.name} saved it while you edited revision ${base}. Edits that do not clash are kept from both sides.`}
      onClose={onClose}
    >
      {start.data ? <Settling {...props} baseText={start.data.text} /> : <Pending what="the edits" query={start} />}
    </Dialog>
  );
}
