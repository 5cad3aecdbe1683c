import { DraftingCompass } from "lucide-react";
import { useParams } from "next/navigation";
import { useState } from "react";
import { useClient } from "../_lib/trpc";
import { Button } from "../_ui/button";
import { Dialog } from "../_ui/dialog";
import { MadeFile } from "./made-file";

interface Props {
  joint: string;
  /** A model of the joint alone, as the designer shows it. */
  document: unknown;
  disabled: boolean;
}

export function JointExport({ joint, document, disabled }: Props) {
  const { projectId } = useParams<{ projectId: string }>();
  const client = useClient().exchange;
  const [text, setText] = useState<string>();
  const onClose = () => setText(undefined);
  return (
    <>
      <Button small icon={DraftingCompass} disabled={disabled} onClick={() => setText(JSON.stringify(document))}>
        Export DXF
      </Button>
      {text !== undefined && (
        <Dialog
          title={`Export joint ${joint}`}
          about="A DXF drawing of it as shown, with any unsaved edits."
          onClose={onClose}
        >
          <MadeFile
            subject={text}
            make={() => client.exportDraft.mutate({ projectId, text, format: "dxf", joint })}
            onClose={onClose}
          />
        </Dialog>
      )}
    </>
  );
}
