import { Archive, ArchiveRestore, Copy, Ellipsis, Library, Pencil, Trash2, Upload } from "lucide-react";
import { use, useState, type MouseEvent } from "react";
import { StartImport } from "../_exchange/contexts";
import { useClient, type Project } from "../_lib/trpc";
import { LibraryDialog } from "../_library/library-dialog";
import { AskDialog, FailureDialog, useAction } from "../_ui/action";
import { Field } from "../_ui/field";
import { Menu, MenuItem } from "../_ui/menu";

type Errand = "library" | "rename" | "duplicate" | "bin";

const closeMenu = ({ currentTarget }: MouseEvent) => currentTarget.closest<HTMLElement>("[popover]")?.hidePopover();

export function ProjectMenu({ project }: { project: Project }) {
  const client = useClient().project;
  const startImport = use(StartImport);
  const archiving = useAction();
  const [errand, setErrand] = useState<Errand>();
  const { id: projectId, name, can, guest, archivedAt } = project;
  const [edits, organises] = [can.includes("edit"), can.includes("organise")];
  if (!edits && !organises) return null;
  const onClose = () => setErrand(undefined);
  return (
    <>
      <Menu label="Project menu" icon={Ellipsis}>
        <div onClick={closeMenu}>
          {edits && (
            <MenuItem icon={Upload} onClick={() => startImport()}>
              Import a file…
            </MenuItem>
          )}
          {edits && !guest && (
            <MenuItem icon={Library} onClick={() => setErrand("library")}>
              Team library
            </MenuItem>
          )}
          {edits && (
            <MenuItem icon={Pencil} onClick={() => setErrand("rename")}>
              Rename
            </MenuItem>
          )}
          {organises && (
            <>
              <MenuItem icon={Copy} onClick={() => setErrand("duplicate")}>
                Duplicate
              </MenuItem>
              <MenuItem
                icon={archivedAt ? ArchiveRestore : Archive}
                onClick={() => archiving.mutate(() => client.archive.mutate({ projectId, archived: !archivedAt }))}
              >
                {archivedAt ? "Unarchive" : "Archive"}
              </MenuItem>
              <MenuItem icon={Trash2} onClick={() => setErrand("bin")}>
                Move to the bin
              </MenuItem>
            </>
          )}
        </div>
      </Menu>
      <FailureDialog action={archiving} />
      {errand === "library" && <LibraryDialog project={project} onClose={onClose} />}
      {errand === "rename" && (
        <AskDialog
          title="Rename the project"
          action="Save"
          submit={(field) => client.rename.mutate({ projectId, name: field("name") })}
          onClose={onClose}
        >
          <Field label="Name" name="name" defaultValue={name} required />
        </AskDialog>
      )}
      {errand === "duplicate" && (
        <AskDialog
          title="Duplicate the project"
          about={`The copy starts from revision ${project.revision}, with no runs, comments or approval.`}
          action="Make the copy"
          submit={async (field) =>
            location.assign(`/projects/${(await client.duplicate.mutate({ projectId, name: field("name") })).id}`)
          }
          onClose={onClose}
        >
          <Field label="Name" name="name" defaultValue={`${name} (copy)`} required />
        </AskDialog>
      )}
      {errand === "bin" && (
        <AskDialog
          title={`Move ${name} to the bin?`}
          about="Nobody can open it until it is restored from there."
          action="Move it"
          leavesTo="/projects"
          submit={() => client.bin.mutate({ projectId })}
          onClose={onClose}
        />
      )}
    </>
  );
}
