"use client";
import { Upload } from "lucide-react";
import dynamic from "next/dynamic";
import { use, useCallback, useState, type ReactNode } from "react";
import { Button } from "../_ui/button";
import { StartImport } from "./contexts";
import type { Destination } from "./destination";
import { useFileDrop } from "./use-file-drop";

// With a `loading` of its own, the page behind it stays on show while it loads.
const ImportDialog = dynamic(() => import("./import-dialog").then((module) => module.ImportDialog), {
  loading: () => null,
});

/** Lets a page take a file, dropped anywhere on it or asked for through `StartImport`. */
export function Importing({ into, children }: { into: Destination; children: ReactNode }) {
  const [opened, setOpened] = useState<{ files: File[]; count: number }>();
  const open = useCallback((files: File[]) => setOpened((last) => ({ files, count: (last?.count ?? 0) + 1 })), []);
  const start = useCallback((file?: File) => open(file ? [file] : []), [open]);
  const isOver = useFileDrop(open);
  return (
    <StartImport value={start}>
      {children}
      {isOver && (
        <div className="pointer-events-none fixed inset-0 z-50 grid place-items-center border-2 border-dashed border-accent bg-canvas/80 p-4">
          <p className="flex items-center gap-2 rounded-xl border bg-panel px-5 py-4 text-base font-semibold text-accent shadow-lg">
            <Upload size={18} /> Drop the file. Nothing is saved until you have seen what it holds.
          </p>
        </div>
      )}
      {opened && <ImportDialog {...opened} into={into} onFile={start} onClose={() => setOpened(undefined)} />}
    </StartImport>
  );
}

export function ImportButton() {
  const start = use(StartImport);
  return (
    <Button icon={Upload} onClick={() => start()}>
      Import
    </Button>
  );
}
