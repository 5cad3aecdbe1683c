import { useQuery } from "@tanstack/react-query";
import { Download } from "lucide-react";
import type { EncodedFile } from "@/server/http/files";
import { downloadSent } from "../_lib/download";
import { codeOf, messageOf } from "../_lib/errors";
import { IMMUTABLE } from "../_lib/trpc";
import { Button } from "../_ui/button";
import { Notice } from "../_ui/notice";
import { Loading } from "../_ui/states";
import { DialogFooter } from "./dialog-footer";
import { NoteList } from "./note-list";

interface Props {
  /** All that the file depends on. */
  subject: unknown;
  make: () => Promise<EncodedFile>;
  onClose: () => void;
}

/** The end of an export's dialog. The file is made first, so that its notes are read before it is saved. */
export function MadeFile({ subject, make, onClose }: Props) {
  const query = useQuery({
    queryKey: ["export", subject],
    queryFn: make,
    ...{ ...IMMUTABLE, gcTime: 0, retry: false, refetchOnWindowFocus: false },
  });
  const file = query.data;
  const retry = codeOf(query.error) !== "BAD_REQUEST" && (
    <Button small onClick={() => query.refetch()}>
      Try again
    </Button>
  );
  return (
    <>
      {query.isFetching && <Loading what="the file" />}
      {query.error && !query.isFetching && (
        <Notice level="danger" actions={retry}>
          {messageOf(query.error)}
        </Notice>
      )}
      {file && <NoteList notes={file.notes} />}
      <DialogFooter>
        <span className="min-w-0 flex-1 truncate text-muted">{file?.name}</span>
        <Button
          look="primary"
          icon={Download}
          disabled={!file}
          onClick={() => {
            if (file) downloadSent(file);
            onClose();
          }}
        >
          Download
        </Button>
      </DialogFooter>
    </>
  );
}
