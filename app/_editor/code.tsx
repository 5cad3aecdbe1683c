"use client";
import { json } from "@codemirror/lang-json";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { Annotation } from "@codemirror/state";
import { EditorView, placeholder } from "@codemirror/view";
import type { Fault } from "@fixity/model";
import { basicSetup } from "codemirror";
import { useEffect, useEffectEvent, useImperativeHandle, useLayoutEffect, useRef, type Ref } from "react";
import { codeTheme } from "./code-theme";

const fromOutside = Annotation.define<true>();

export interface CodeHandle {
  jumpTo: (fault: Fault) => void;
}

/** By line and column, since the editor counts a Windows line break as one character and offsets count two. */
function rangeOf({ state: { doc } }: EditorView, { line = 1, column = 1, length = 1 }: Fault) {
  const start = doc.line(Math.min(line, doc.lines));
  const from = Math.min(start.from + column - 1, start.to);
  return { from, to: Math.min(from + Math.max(length, 1), doc.length) };
}

interface Props {
  text: string;
  /** Null while they belong to an earlier text: the old marks then move with the edits. */
  faults: Fault[] | null;
  onChange: (text: string) => void;
  ref: Ref<CodeHandle>;
}

export function Code({ text, faults, onChange, ref }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const shown = useRef(text);
  const report = useEffectEvent(onChange);

  useEffect(() => {
    const view = new EditorView({
      parent: parent.current ?? undefined,
      doc: shown.current,
      extensions: [
        basicSetup,
        json(),
        lintGutter(),
        codeTheme,
        placeholder("Paste a model here, or open a file."),
        EditorView.contentAttributes.of({ "aria-label": "Model JSON", tabindex: "0" }),
        // The page opens a dropped file in place of the text; the editor would insert it.
        EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (!docChanged || transactions.some((change) => change.annotation(fromOutside))) return;
          shown.current = state.doc.toString();
          report(shown.current);
        }),
      ],
    });
    editor.current = view;
    return () => view.destroy();
  }, []);

  // Before the next key can arrive, or an older text could replace a newer one.
  useLayoutEffect(() => {
    const view = editor.current;
    if (!view || text === shown.current) return;
    shown.current = text;
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text }, annotations: fromOutside.of(true) });
  }, [text]);

  useEffect(() => {
    const view = editor.current;
    if (!view || !faults) return;
    const marks = faults.map((fault) => ({
      ...rangeOf(view, fault),
      severity: "error" as const,
      message: fault.message,
    }));
    view.dispatch(setDiagnostics(view.state, marks));
  }, [faults]);

  useImperativeHandle(ref, () => ({
    jumpTo(fault) {
      const view = editor.current;
      if (!view) return;
      const { from, to } = rangeOf(view, fault);
      view.dispatch({
        selection: { anchor: from, head: to },
        effects: EditorView.scrollIntoView(from, { y: "center" }),
      });
      view.focus();
    },
  }));

  return <div ref={parent} className="min-h-0 flex-1" />;
}
