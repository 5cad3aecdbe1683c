import { FileUp, FolderOpen } from "lucide-react";
import { IMPORT_EXTENSIONS } from "@/packages/exchange/choices";
import { LIMITS, megabytes } from "@/packages/exchange/limits";
import { Dialog } from "../_ui/dialog";
import { Notice } from "../_ui/notice";
import { Placeholder } from "../_ui/states";
import { teamsOpenTo } from "../projects/team-select";
import type { Destination } from "./destination";
import { ImportIntoProject } from "./import-into-project";
import { ImportNewProject } from "./import-new-project";
import { PickButton } from "./pick-button";

interface Props {
  into: Destination;
  files: File[];
  /** Rises with each file, so that nothing answered for one is applied to the next. */
  count: number;
  onFile: (file: File) => void;
  onClose: () => void;
}

function objectionTo(into: Destination): string | false {
  if ("teams" in into) return teamsOpenTo(into.teams).length === 0 && "Your role does not let you add projects.";
  if (into.project.archivedAt) return "This project is archived, so nothing can be imported into it.";
  return !into.project.can.includes("edit") && "Your role does not let you change this project.";
}

export function ImportDialog({ into, files, count, onFile, onClose }: Props) {
  const objection = objectionTo(into);
  const title = "teams" in into ? "Import a new project" : "Import into this project";
  const picking = { accept: IMPORT_EXTENSIONS, icon: FolderOpen, onFile };
  if (objection) {
    return (
      <Dialog {...{ title, onClose }}>
        <Notice level="caution">{objection}</Notice>
      </Dialog>
    );
  }
  const [file] = files;
  return (
    <Dialog wide {...{ title, onClose }} about="Nothing is saved until you press Import.">
      {files.length > 1 && <Notice level="caution">Files are imported one at a time. Choose the first.</Notice>}
      {files.length === 1 ? (
        <>
          <div className="flex items-center gap-2 rounded-lg border py-1.5 pr-1.5 pl-3">
            <FileUp size={15} className="shrink-0 text-muted" />
            <span className="mr-auto truncate font-medium">{file.name}</span>
            <PickButton {...picking} look="quiet">
              Choose another
            </PickButton>
          </div>
          {"teams" in into ? (
            <ImportNewProject key={count} {...into} {...{ file, onClose }} />
          ) : (
            <ImportIntoProject key={count} {...into} {...{ file, onClose }} />
          )}
        </>
      ) : (
        <div className="flex rounded-lg border border-dashed border-edge">
          <Placeholder
            icon={FileUp}
            title="Drop a file here"
            actions={<PickButton {...picking}>Choose a file</PickButton>}
          >
            A SAF file from another analysis program, a workbook, a table as CSV, a DXF drawing or a model file, of at
            most {megabytes(LIMITS.fileBytes)}.
          </Placeholder>
        </div>
      )}
    </Dialog>
  );
}
