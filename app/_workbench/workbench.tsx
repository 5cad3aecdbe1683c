import type { Checked } from "@fixity/editing";
import type { Warning } from "@fixity/model";
import { use, useState, type ReactNode } from "react";
import { canSave, SaveControls } from "../_editor/save-controls";
import type { UndoableDrafts } from "../_editor/use-undo";
import { FileCommands } from "../_exchange/contexts";
import { PreviewResults } from "../_preview/preview-results";
import { PreviewVerdict } from "../_preview/preview-verdict";
import { Previewed } from "../_preview/previewed";
import type { Preview } from "../_preview/use-preview";
import { amend } from "../_project/address";
import type { Saving } from "../_project/saving";
import { Button } from "../_ui/button";
import { Stage } from "../_ui/stage";
import { BenchContext } from "./bench";
import { Canvas } from "./canvas";
import {
  addCommands,
  analysisCommands,
  basicSelectCommands,
  changeCommands,
  selectCommands,
  type Command,
} from "./commands";
import { FormPanel } from "./forms/form-panel";
import { GeneratorStage } from "./generate/generator-stage";
import { SheetDock } from "./grid/sheet-dock";
import { DoubtList } from "./inspector/doubt-list";
import { Inspector } from "./inspector/inspector";
import { PenPanel } from "./inspector/pen-panel";
import { Palette } from "./palette";
import { ToolBar, type Mode } from "./tool-bar";
import { useBenchState } from "./use-bench-state";
import { usePen } from "./use-pen";
import { useShortcuts } from "./use-shortcuts";

interface Props {
  /** What `saving.text` holds. */
  checked: Checked;
  warnings: Warning[];
  saving: Saving;
  drafts: UndoableDrafts;
  onRun: (revision: number) => void;

  notices: ReactNode;
}

export function Workbench({ checked, warnings, saving, drafts, onRun, notices }: Props) {
  const { model } = checked;
  const state = useBenchState(checked, saving.text, (text, label) => drafts.keep({ text, base: saving.base }, label));
  const { bench, task } = state;
  const pen = usePen(bench);
  const [chosenMode, setMode] = useState<Mode>(
    model.nodes.size + model.joints.size + model.walls.size === 0 ? "draw" : "select",
  );
  const [hasPalette, setHasPalette] = useState(false);
  // A form works on the selection, so opening one puts every other tool down.
  if (task && chosenMode !== "select") setMode("select");
  const mode = task ? "select" : chosenMode;

  const enter = (next: Mode, title: string, keys: string): Command => ({
    ...{ title, keys },
    run() {
      bench.open(null);
      pen.lift();
      setMode(next === mode ? "select" : next);
    },
  });
  const travel = (name: string, keys: string, step: UndoableDrafts["undo"]): Command => ({
    ...{ title: step ? `${name}: ${step.label}` : name, keys },
    ...{ isDisabled: !step, run: () => step?.run() },
  });
  const isUnsaved = canSave({ saving, drafts, isValid: true });
  const own = {
    select: enter("select", "Point and select", "V"),
    draw: enter("draw", "Draw members", "D"),
    generate: enter("generate", "Generate a frame", "G"),
    results: enter("results", "Results in full", "R"),
    undo: travel("Undo", "Ctrl+Z", drafts.undo),
    redo: travel("Redo", "Ctrl+Shift+Z", drafts.redo),
    save: { title: "Save revision", keys: "Ctrl+S", isDisabled: !isUnsaved, run: () => saving.save() },
    run: { title: "Save and run", keys: "Ctrl+Enter", isDisabled: !isUnsaved, run: () => saving.save({}, onRun) },
  };
  const palette = { title: "Commands", keys: "Ctrl+K", run: () => setHasPalette(true) };

  function back() {
    if (task) bench.open(null);
    else if (mode === "draw" && pen.start) pen.lift();
    else if (mode !== "select") setMode("select");
    else bench.select([]);
  }
  const onModel =
    mode === "select" || mode === "draw"
      ? [...addCommands(bench), ...changeCommands(bench), ...basicSelectCommands(bench)]
      : [];
  useShortcuts([...Object.values(own), palette, { title: "Back", keys: "Escape", run: back }, ...onModel]);

  function replace(made: Checked) {
    bench.act("Generate", () => ({ document: made.document, made: { nodes: [], members: [] } }));
    amend({ camera: undefined, slice: undefined, analysis: undefined, load: undefined });
    state.refit();
    setMode(made.model.nodes.size === 0 ? "draw" : "select");
  }

  const side = (
    <>
      {task ? (
        <FormPanel key={task.count} form={task.form} values={task.values} onValues={state.setValues} />
      ) : (
        <div className="min-h-0 flex-1 overflow-y-auto">{mode === "draw" ? <PenPanel pen={pen} /> : <Inspector />}</div>
      )}
      <DoubtList warnings={warnings} />
    </>
  );
  // Made outside `stageFor`, so that an answer renders neither these nor the side again.
  const tables = <SheetDock />;

  function stageFor(preview: Preview) {
    if (mode === "generate")
      return (
        // Its sections are the catalogue's: the model's own are about to be replaced.
        <BenchContext value={null}>
          <GeneratorStage
            onMake={replace}
            actions={(made) => (
              <>
                <span className="text-xs text-muted">Undo brings the present model back.</span>
                <Button onClick={() => setMode("select")}>Cancel</Button>
                <Button type="submit" look="primary" disabled={!made}>
                  Replace the model
                </Button>
              </>
            )}
          />
        </BenchContext>
      );
    if (mode === "results")
      return (
        <>
          <PreviewVerdict preview={preview} />
          <PreviewResults
            preview={preview}
            selection={bench.selected.at(-1) ?? null}
            onSelect={(target) => bench.select(target ? [target] : [])}
          />
        </>
      );
    return (
      <Stage inspector={side}>
        <PreviewVerdict preview={preview} />
        <Canvas state={state} preview={preview} pen={mode === "draw" ? pen : undefined} />
        {tables}
      </Stage>
    );
  }

  return (
    <BenchContext value={bench}>
      <ToolBar mode={mode} commands={{ ...own, palette }}>
        <SaveControls {...{ saving, drafts, onRun }} isValid />
      </ToolBar>
      {notices}
      <Previewed {...checked}>{stageFor}</Previewed>
      {hasPalette && (
        <Palette
          onClose={() => setHasPalette(false)}
          groups={{
            Workbench: Object.values(own),
            ...{ Add: addCommands(bench), Change: changeCommands(bench) },
            ...{ "Add an analysis": analysisCommands(bench), Select: selectCommands(bench) },
            ...use(FileCommands),
          }}
        />
      )}
    </BenchContext>
  );
}
