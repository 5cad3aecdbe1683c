import { skipToken } from "@tanstack/react-query";
import { useState } from "react";
import { trpc, useClient, type Person, type Project } from "../_lib/trpc";
import { amend, useAddress, useSelection } from "../_project/address";
import { useRevision } from "../_project/use-revision";
import { Select } from "../_ui/field";
import { anchorName, type Anchor } from "./anchors";
import { Composer } from "./composer";

/** Past this many, a member is picked on the drawing. */
const MOST_LISTED = 300;

/** The revision on show, and what can be pinned to there, the likeliest first. */
function usePins(project: Project) {
  const { address } = useAddress();
  const { selection } = useSelection();
  const tab = address.tab ?? "model";
  const run = trpc.run.get.useQuery(tab === "results" && address.run ? { runId: address.run } : skipToken).data;
  const isComparing = tab === "history" && address.history === "compare";
  const asked = tab === "model" || tab === "walls" ? address.revision : isComparing ? address.to : undefined;
  const revision = run?.revision ?? Number(asked ?? project.revision);
  const { check } = useRevision(project.id, revision);
  const model = check?.ok ? check.model : undefined;
  const runId = run?.id;
  const joints = [...(model?.joints.keys() ?? [])];
  const members = model && model.members.size <= MOST_LISTED ? [...model.members.keys()] : [];
  const first = (ids: string[], id: string | undefined) => ids.find((each) => each === id) ?? ids.at(0);
  const joint = tab === "joints" ? (address.joint ?? joints.at(0)) : undefined;
  const walls = [...(model?.walls.keys() ?? [])];
  const wall = tab === "walls" ? first(walls, address.wall) : undefined;
  const pins: Anchor[] = [
    ...(selection && (tab === "model" || run) ? [{ ...selection, runId }] : []),
    ...(run
      ? [{ kind: "result" as const, id: first([...(model?.analyses.keys() ?? [])], address.analysis), runId }]
      : []),
    ...(joint === undefined ? [] : [{ kind: "joint" as const, id: joint }]),
    ...(wall === undefined ? [] : [{ kind: "wall" as const, id: wall }]),
    { kind: "model" },
    ...walls.map((id) => ({ kind: "wall" as const, id })),
    ...joints.map((id) => ({ kind: "joint" as const, id })),
    ...members.map((id) => ({ kind: "member" as const, id, runId })),
  ];
  return { revision, pins: new Map(pins.map((pin) => [anchorName(pin), pin])) };
}

export function NewThread({ project, people, hasDraft }: { project: Project; people: Person[]; hasDraft: boolean }) {
  const client = useClient();
  const { revision, pins } = usePins(project);
  const [likeliest] = pins.keys();
  // A choice holds only until something else is selected.
  const [picked, setPicked] = useState<{ name: string; over: string }>();
  const name = picked?.over === likeliest && pins.has(picked.name) ? picked.name : likeliest;
  return (
    <div className="space-y-2 border-b p-3">
      <Composer
        label="Comment"
        action="Post"
        people={people}
        send={async (words) => {
          const start = { projectId: project.id, revision, anchor: pins.get(name), view: location.search.slice(1) };
          amend({ thread: (await client.comment.start.mutate({ ...start, ...words })).id });
        }}
      >
        <div className="min-w-0 flex-1">
          <Select
            label="Pin to"
            value={name}
            onChange={({ target }) => setPicked({ name: target.value, over: likeliest })}
          >
            {[...pins.keys()].map((each) => (
              <option key={each} value={each}>
                {each}
              </option>
            ))}
          </Select>
        </div>
      </Composer>
      <p className="text-xs text-muted">
        It keeps this view of revision {revision}
        {hasDraft && ", without your unsaved edits"}.
      </p>
    </div>
  );
}
