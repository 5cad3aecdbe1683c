import { attempt, type Checked, type Edit, type Entry, type Picked } from "@fixity/editing";
import { formatModel, type Model } from "@fixity/model";
import { useMemo, useState } from "react";
import type { Focus } from "../_drawing/drawing";
import { united, type Selection } from "@/packages/views/drawing/selection";
import { noteChecked } from "../_editor/check-text";
import { designerAt, go, useAddress, useSelection } from "../_project/address";
import { placeJoint } from "../_joints/place-joint";
import { placeName } from "@/packages/views/wording";
import { targetsOf, type Bench, type Form } from "./bench";

export interface Message {
  level: "neutral" | "danger";
  text: string;
}

/** Whether `after` reaches past the margin that a fitted picture of `before` has. */
function outgrows(after: Model, before: Model): boolean {
  const boundsOf = ({ nodes }: Model) =>
    [0, 1, 2].map((axis) =>
      [...nodes.values()].reduce(
        ([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])],
        [Infinity, -Infinity],
      ),
    );
  const was = boundsOf(before);
  const margin = Math.max(0, ...was.map(([low, high]) => high - low)) / 8;
  return boundsOf(after).some(([low, high], axis) => low < was[axis][0] - margin || high > was[axis][1] + margin);
}

/** The selection, the open form and the last message; and the one way by which an edit reaches the draft. */
export function useBenchState(
  { document, model }: Checked,
  text: string,
  onChange: (text: string, label: string) => void,
) {
  const linked = useSelection();
  const { load } = useAddress().address;
  const [wanted, setWanted] = useState<Selection[]>(linked.selection ? [linked.selection] : []);
  const [task, setTask] = useState<{ form: Form; values: Entry; count: number } | null>(null);
  const [focus, setFocus] = useState<Focus | null>(null);
  const [fitKey, setFitKey] = useState(0);
  // It is about one state of the model, and goes with it.
  const [said, setSaid] = useState<Message & { about: string }>();

  const selected = useMemo(
    () => wanted.filter(({ kind, id }) => (kind === "node" ? model.nodes : model.members).has(id)),
    [wanted, model],
  );
  const picked = useMemo((): Picked => {
    const idsOf = (wantedKind: string) => selected.filter(({ kind }) => kind === wantedKind).map(({ id }) => id);
    return { nodes: idsOf("node"), members: idsOf("member") };
  }, [selected]);

  function select(targets: Selection[]) {
    setWanted(united(targets, []));
    linked.onSelect(targets.length === 1 ? targets[0] : null);
  }

  function perform(label: string, edit: Edit, { holdsCamera } = { holdsCamera: false }): string | undefined {
    const outcome = attempt({ document, model }, edit);
    if ("problem" in outcome) return outcome.problem;
    const next = formatModel(outcome.document);
    noteChecked(next, outcome);
    onChange(next, label);
    if (outcome.made) select(targetsOf(outcome.made));
    setSaid(outcome.notes?.length ? { level: "neutral", text: outcome.notes.join(" "), about: next } : undefined);
    if (!holdsCamera && outgrows(outcome.model, model)) setFitKey(fitKey + 1);
    return undefined;
  }

  const refuse = (problem: string | undefined) => problem && setSaid({ level: "danger", text: problem, about: text });

  const bench: Bench = {
    ...{ document, model, selected, picked, load, select, perform },
    act: (label, edit) => void refuse(perform(label, edit)),
    show(place) {
      select(targetsOf(place));
      setFocus({ targets: targetsOf(place) });
    },
    open: (form) => setTask(form && { form, values: form.initial, count: (task?.count ?? 0) + 1 }),
    design(member, end) {
      const placed = placeJoint(text, { document, model }, { member, end });
      onChange(placed.text, "Add a joint");
      go(designerAt(placed.joint, placeName({ member, end })));
    },
  };
  return {
    ...{ bench, task, focus, fitKey, refuse },
    message: said?.about === text ? said : undefined,
    dismiss: () => setSaid(undefined),
    refit: () => setFitKey(fitKey + 1),
    setValues: (values: Entry) => setTask(task && { ...task, values }),
  };
}
export type BenchState = ReturnType<typeof useBenchState>;
