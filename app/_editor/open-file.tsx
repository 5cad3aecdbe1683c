import { decodeText } from "@fixity/model";
import { FolderOpen } from "lucide-react";
import { use, useState, type DragEvent } from "react";
import { IMPORT_EXTENSIONS } from "@/packages/exchange/choices";
import { StartImport } from "../_exchange/contexts";
import { messageOf } from "../_lib/errors";
import { Button } from "../_ui/button";
import { Notice } from "../_ui/notice";

/**
 * A button that opens a model file, the props that let an element take a dropped one, and why one did not open.
 * A file of another format goes to the page's Import dialog.
 */
export function useFileOpener(onOpen: (text: string, name: string) => void) {
  const startImport = use(StartImport);
  const [picker, setPicker] = useState<HTMLInputElement | null>(null);
  const [unreadable, setUnreadable] = useState<string>();

  async function open(file: File | undefined) {
    if (!file) return;
    if (!/\.jsonc?$/i.test(file.name)) return startImport(file);
    try {
      onOpen(decodeText(new Uint8Array(await file.arrayBuffer())), file.name);
      setUnreadable(undefined);
    } catch (error) {
      setUnreadable(`${file.name} was not opened: ${messageOf(error)}.`);
    }
  }

  const button = (
    <>
      <input
        ref={setPicker}
        type="file"
        accept={IMPORT_EXTENSIONS.join()}
        hidden
        onChange={({ target }) => void open(target.files?.[0]).then(() => (target.value = ""))}
      />
      <Button icon={FolderOpen} onClick={() => picker?.click()}>
        Open a file
      </Button>
    </>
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
