"use client";
import { formatModel } from "@fixity/model";
import { FileJson, WrapText } from "lucide-react";
import { useRef, type KeyboardEvent, type ReactNode } from "react";

import { counted } from "@/packages/views/numbers";
import { Button } from "../_ui/button";
import { LevelIcon, Notice, Warnings } from "../_ui/notice";
import { Placeholder } from "../_ui/states";
import { Code, type CodeHandle } from "./code";
import { FaultList } from "./fault-list";
import { useFileOpener } from "./open-file";
import { Preview } from "./preview";
import type { Check } from "./use-check";

const NO_FAULTS: never[] = [];

interface Props {
  text: string;
  check: Check;
  isKept: boolean;
  onChange: (text: string) => void;
  onFile?: (name: string) => void;
  onSubmit: () => void;
  notices?: ReactNode;
  /** The fields and the button that save the text. */
  children: ReactNode;
}

export function ModelEditor({ text, check, isKept, onChange, onFile, onSubmit, notices, children }: Props) {
  const code = useRef<CodeHandle>(null);
  const form = useRef<HTMLFormElement>(null);
  const opener = useFileOpener((opened, name) => {
    onChange(opened);
    onFile?.(name);
  });
  const { outcome, model, isCurrent } = check;
  const isEmpty = check.text.trim() === "";
  const faults = outcome.ok || isEmpty ? NO_FAULTS : outcome.faults;

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    form.current?.querySelector<HTMLElement>("[type=submit]")?.click();
  }

  return (
    <div className="flex min-h-0 flex-1 flex-col" onKeyDown={onKeyDown} {...opener.dropping}>
      <form
        ref={form}
        className="flex shrink-0 flex-wrap items-center gap-2 border-b bg-panel px-3 py-2"
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit();
        }}
      >
        {opener.button}
        <Button
          look="quiet"
          icon={WrapText}
          className="mr-auto"
          disabled={!isCurrent || !outcome.ok}
          onClick={() => outcome.ok && onChange(formatModel(outcome.document))}
        >
          Tidy
        </Button>
        {children}
      </form>
      {notices}
      {opener.notice}
      {!isKept && (
        <Notice band level="caution">
          This browser could not store the text, so it will be lost if you leave the page before saving.
        </Notice>
      )}
      <div className="flex min-h-0 flex-1">
        <div className="flex min-w-0 flex-3 flex-col border-r bg-panel">
          <Code ref={code} text={text} faults={isCurrent ? faults : null} onChange={onChange} />
          {faults.length > 0 && <FaultList faults={faults} onJump={(fault) => code.current?.jumpTo(fault)} />}
          {outcome.ok && (
            <>
              <Warnings warnings={outcome.warnings} />
              <p role="status" className="flex gap-2 border-t px-4 py-1.5 text-muted">
                <LevelIcon level="good" />
                No faults: {counted(outcome.model.nodes.size, "node")}, {counted(outcome.model.members.size, "member")},{" "}
                {counted(outcome.model.analyses.size, "analysis", "analyses")}.
              </p>
            </>
          )}
        </div>
        <div className="flex min-w-0 flex-2 flex-col max-md:hidden">
          {model ? (
            <Preview model={model} isStale={!outcome.ok} />
          ) : isEmpty ? (
            <Placeholder icon={FileJson} title="Upload a model">
              Drop a JSON model file on this page, open one, or paste its text. It is checked and drawn before anything
              is saved.
            </Placeholder>
          ) : (
            <Placeholder icon={FileJson} title="Nothing to draw yet">
              The frame appears here once the faults are mended.
            </Placeholder>
          )}
        </div>
      </div>
    </div>
  );
}
