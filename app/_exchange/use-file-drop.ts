import { useEffect, useState } from "react";

/** Such a field takes a dropped file by itself. */
const isOnFileField = ({ target }: DragEvent) => target instanceof HTMLInputElement && target.type === "file";

/** Takes the files that are dropped anywhere on the page, unless a part of it did. True while one is held over it. */
export function useFileDrop(onDrop: (files: File[]) => void): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const ended = new AbortController();
    const { signal } = ended;
    function hold(event: DragEvent) {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setOver(!isOnFileField(event));
    }
    function drop(event: DragEvent) {
      const files = [...(event.dataTransfer?.files ?? [])];
      if (files.length === 0 || event.defaultPrevented || isOnFileField(event)) return;
      event.preventDefault();
      onDrop(files);
    }
    window.addEventListener("dragover", hold, { signal });
    window.addEventListener("dragleave", ({ relatedTarget }) => relatedTarget ?? setOver(false), { signal });
    window.addEventListener("drop", () => setOver(false), { signal, capture: true });
    window.addEventListener("drop", drop, { signal });
    return () => ended.abort();
  }, [onDrop]);
  return isOver;
}
