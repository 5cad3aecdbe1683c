import { decodeText } from "@fixity/model";
import { FolderOpen } from "lucide-react";
import { use, useState, type DragEvent } from "react";
import { IMPORT_EXTENSIONS } from "@/packages/exchange/choices";
import { StartImport } from "../_exchange/contexts";
import { PickButton } from "../_exchange/pick-button";
import { messageOf } from "../_lib/errors";
import { Notice } from "../_ui/notice";

/**
 * A button that opens a model file, the props that let an element take a dropped one, and why one did not open.
 * A file of another format goes to the page's Import dialog.
 */
export function useFileOpener(onOpen: (text: string, name: string) => void) {
  const startImport = use(StartImport);
  const [unreadable, setUnreadable] = useState<string>();

  async function open(file: File) {
    if (!/\.jsonc?$/i.test(file.name)) return startImport(file);
    try {
      onOpen(decodeText(new Uint8Array(await file.arrayBuffer())), file.name);
      setUnreadable(undefined);
    } catch (error) {
      setUnreadable(`${file.name} was not opened: ${messageOf(error)}.`);
    }
  }

  const button = (
    <PickButton accept={IMPORT_EXTENSIONS} icon={FolderOpen} onFile={(file) => void open(file)}>
      Open a file
    </PickButton>
  );
  const dropping = {
    onDragOver: (event: DragEvent) => event.preventDefault(),
    onDrop(event: DragEvent) {
      if (event.dataTransfer.files.length === 0) return;
      event.preventDefault();
      void open(event.dataTransfer.files[0]);
    },
  };
  const notice = unreadable && (
    <Notice band level="danger">
      {unreadable}
    </Notice>
  );
  return { button, dropping, notice };
}
