import { Bolt, Plus } from "lucide-react";
import type { Drafts } from "../_editor/use-draft";
import type { Project } from "../_lib/trpc";
import { amend, designerAt, go, useAddress } from "../_project/address";
import { DesignerNotices, UnreadableText, useDesigning } from "../_project/designing";
import { useLatest, type Saved } from "../_project/saving";
import { useRevision } from "../_project/use-revision";
import { Button } from "../_ui/button";
import { Pending, Placeholder } from "../_ui/states";
import { jointDocument } from "./calculate";
import { Designer } from "./designer";
import { addJoint, analysisOf, asEntry, freeId, removeJoint, type Entry } from "./document";
import { FitTool } from "./fit-tool";
import { NameLists } from "./form/joint-form";
import { starterOf } from "./form/kinds";
import { JointList } from "./joint-list";
import { SaveBar, type OnRun } from "./save-bar";

import { sitesOf } from "@/packages/views/joints/sites";

interface Props {
  userId: string;
  project: Project;
  drafts: Drafts;
  onRun: OnRun;
}

const namesIn = (table: unknown) => Object.keys(asEntry(table)).join("\n");

function OpenJoints({ userId, project, drafts, onRun, saved }: Props & { saved: Saved }) {
  const { address } = useAddress();
  const designing = useDesigning(project, drafts, saved);
  const { saving, check, document, units } = designing;
  const { text, change } = saving;
  const lastSaved = useRevision(project.id, saved.revision).check;
  const frame = check.model ?? (lastSaved?.ok ? lastSaved.model : undefined);
  if (!document || !units) return <UnreadableText />;

  const joints = asEntry(document.joints);
  const ids = Object.keys(joints);
  const isFitting = address.tool === "fit";
  const id = isFitting ? undefined : ids.find((each) => address.joint === undefined || each === address.joint);
  // The form marks the faults of the joint on show.
  const own = id === undefined ? [] : [`joints ${id}`, `analyses ${analysisOf(document, id).id}`];

  function add(entry: Entry, asked?: Entry) {
    const added = freeId(joints, "J", true);
    change(addJoint(text, added, entry, asked));
    go(designerAt(added));
  }

  /** The copy is on no member yet, so it names those that the frame lent to the original. */
  const duplicate = (original: string) => {
    const sites = sitesOf(frame, original);
    const copy = jointDocument(document, original, sites.find(({ name }) => name === address.place) ?? sites.at(0));
    const [analysis] = Object.values(asEntry(copy.analyses));
    add(asEntry(asEntry(copy.joints)[original]), asEntry(analysis));
  };
  function remove(removed: string) {
    change(removeJoint(text, removed));
    amend(designerAt(undefined));
  }
  const addStarter = () => add(starterOf("end-plate"));

  return (
    <>
      <SaveBar {...{ saving, drafts, frame, onRun }} isValid={check.isValid} />
      <DesignerNotices {...designing} drafts={drafts} marked={own} />
      <div className="flex flex-1 max-lg:flex-col lg:min-h-0">
        <JointList {...{ joints, frame }} chosen={id} onAdd={addStarter} onDuplicate={duplicate} onRemove={remove} />
        {isFitting && <FitTool {...{ userId, units }} projectId={project.id} onAdd={add} />}
        {id !== undefined && <Designer key={id} {...{ id, text, document, frame, units }} onChange={change} />}
        {!isFitting && id === undefined && (
          <Placeholder
            icon={Bolt}
            title={ids.length > 0 ? `This model has no joint ${address.joint}` : "This model has no joints yet"}
            actions={
              <Button icon={Plus} onClick={addStarter}>
                Add a joint
              </Button>
            }
          >
            To put one on the frame, select a member in the Model tab and press Design joint.
          </Placeholder>
        )}
      </div>
      <NameLists sections={namesIn(document.sections)} materials={namesIn(document.materials)} />
    </>
  );
}

export function JointsTab(props: Props) {
  const latest = useLatest(props.project);
  if (!latest.data) return <Pending what="the model" query={latest} />;
  return <OpenJoints {...props} saved={latest.data} />;
}
