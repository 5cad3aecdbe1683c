import type { Checked } from "@fixity/editing";
import { PencilLine } from "lucide-react";
import { useDeferredValue, useMemo, useState, type ReactNode } from "react";
import { Drawing } from "../../_drawing/drawing";
import { modelLayers } from "@/packages/views/drawing/pictures";
import { counted } from "@/packages/views/numbers";
import { PreviewVerdict } from "../../_preview/preview-verdict";
import { usePreview } from "../../_preview/use-preview";
import { Choices } from "../../_ui/choices";
import { Notice } from "../../_ui/notice";
import { Placeholder } from "../../_ui/states";
import { withField } from "../fields/field";
import { FieldList } from "../fields/field-list";
import { generate, GENERATORS } from "./generators";

function Picture({ document, model }: Checked) {
  const preview = usePreview(document, model);
  const load = model.combinations.has("ULS-QW") ? "ULS-QW" : "ULS";
  const layers = useMemo(() => modelLayers(model, model.plane ? load : null, false), [model, load]);
  return (
    <>
      <PreviewVerdict preview={preview} />
      <Drawing key={String(model.plane)} title="The frame to be made" {...{ model, layers }} />
      <p className="border-t bg-panel px-4 py-1.5 text-xs text-muted">
        {counted(model.nodes.size, "node")}, {counted(model.members.size, "member")} and{" "}
        {counted(model.analyses.size, "analysis", "analyses")}
        {model.plane && `; the loads drawn are factored, for ${load}`}. All of it can be changed afterwards.
      </p>
    </>
  );
}

interface Props {
  onMake: (made: Checked) => void;
  /** The fields and buttons at the right of the bar, with the one that submits. */
  actions: (made: Checked | undefined) => ReactNode;
  notices?: ReactNode;
}

/** A generator's form, beside a picture and a verdict that follow each keystroke. */
export function GeneratorStage({ onMake, actions, notices }: Props) {
  const [state, setState] = useState({ chosen: 0, all: GENERATORS.map(({ initial }) => initial) });
  const { chosen, all } = state;
  const [generator, values] = [GENERATORS[chosen], all[chosen]];
  const drawn = useDeferredValue(state);
  const outcome = useMemo(() => generate(GENERATORS[drawn.chosen], drawn.all[drawn.chosen]), [drawn]);
  const made = "problem" in outcome ? undefined : outcome;

  return (
    <form
      aria-label="Generator"
      className="flex flex-1 flex-col lg:min-h-0"
      onSubmit={(event) => {
        event.preventDefault();
        const latest = drawn === state ? outcome : generate(generator, values);
        if (!("problem" in latest)) onMake(latest);
      }}
    >
      <div className="flex shrink-0 flex-wrap items-center gap-2 border-b bg-panel px-3 py-2">
        <Choices
          label="Kind of structure"
          choices={GENERATORS.map(({ title }, id) => ({ id, text: title }))}
          chosen={chosen}
          onChoose={(id) => setState({ chosen: id, all })}
        />
        <span className="flex-1" />
        {actions(made)}
      </div>
      {notices}
      <div className="flex flex-1 max-lg:flex-col lg:min-h-0">
        <div
          className="shrink-0 overflow-y-auto border-r bg-panel px-4 py-3 lg:w-80"
          // Enter ends a value here, not the whole task.
          onKeyDown={(event) =>
            event.key === "Enter" && event.target instanceof HTMLInputElement && event.preventDefault()
          }
        >
          <FieldList
            key={chosen}
            isLive
            fields={generator.fields(values)}
            values={values}
            onChange={(field, value) =>
              void setState({ chosen, all: all.with(chosen, withField(field, values, value)) })
            }
          />
        </div>
        <div className="flex min-w-0 flex-1 flex-col max-lg:min-h-96">
          {"problem" in outcome ? (
            <Notice band level="danger">
              {outcome.problem}
            </Notice>
          ) : outcome.model.nodes.size > 0 ? (
            <Picture document={outcome.document} model={outcome.model} />
          ) : (
            <Placeholder icon={PencilLine} title="An empty grid">
              Draw members from point to point, or paste nodes and members from a spreadsheet.
            </Placeholder>
          )}
        </div>
      </div>
    </form>
  );
}
