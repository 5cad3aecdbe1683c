import type { Fault, Path, Units } from "@fixity/model";
import { Trash2 } from "lucide-react";
import { useState } from "react";
import { Button } from "../../_ui/button";
import { valueAt, type Entry } from "../document";
import type { Members } from "@/packages/views/joints/sites";
import { FieldRow } from "./field-row";
import type { Group } from "./fields";

/** `path` starts where the form does. */
export interface Problem {
  path: Path;
  message: string;
}

export interface Editing {
  entry: Entry;
  units: Units;
  problems: Problem[];
  onChange: (path: Path, value: unknown) => void;
}

export const problemsIn = (table: string, faults: Fault[]): Problem[] =>
  faults.flatMap(({ path, message }) =>
    path[0] === table ? { path: path.slice(2), message: message.startsWith('""') ? "is missing" : message } : [],
  );

const startsWith = (path: Path, start: Path) => start.every((key, index) => path[index] === key);

/** The same editing, of what `entry` holds under `key`. */
export const inside = ({ units, problems, onChange }: Editing, key: string, entry: Entry): Editing => ({
  entry,
  units,
  problems: problems.flatMap(({ path, message }) => (path[0] === key ? { path: path.slice(1), message } : [])),
  onChange: (path, value) => onChange([key, ...path], value),
});

interface Props extends Editing {
  group: Group;
  members?: Members;
  onRemove?: () => void;
}

export function FormGroup({ group, members, onRemove, ...editing }: Props) {
  const { entry, units, problems, onChange } = editing;
  const { title, key, fields, note } = group;
  const at = key ? [key] : [];
  const isMember = key === "beam" || key === "column";
  const lent = isMember ? members?.[key] : undefined;
  const starter = lent ? { section: lent.sectionName, material: lent.materialName } : group.starter;
  const isOn = !starter || valueAt(entry, at) !== undefined;
  const ofGroup = problems.filter(({ path }) => key && path[0] === key && (path.length === 1 || !isOn));
  // What was switched off comes back as it was.
  const [putAside, setPutAside] = useState<unknown>();
  function toggle() {
    setPutAside(valueAt(entry, at));
    onChange(at, isOn ? undefined : (putAside ?? starter));
  }
  return (
    <section aria-label={title} className="space-y-1 border-b px-3 py-2.5">
      <div className="flex items-center justify-between gap-2">
        <h2 className="font-semibold wrap-anywhere">{title}</h2>
        {onRemove && <Button small look="quiet" icon={Trash2} label={`Remove: ${title}`} onClick={onRemove} />}
        {starter && (
          <label className="flex items-center gap-1.5 text-xs text-muted">
            {lent && "Override"}
            <input
              type="checkbox"
              aria-label={lent ? `Override the ${key}` : `With ${title.toLowerCase()}`}
              checked={isOn}
              onChange={toggle}
              className="accent-accent"
            />
          </label>
        )}
      </div>
      {!isOn && lent && (
        <p className="wrap-anywhere text-muted">
          {lent.sectionName}, {lent.materialName}, from member {lent.id}
        </p>
      )}
      {ofGroup.map(({ message }) => (
        <p key={message} className="text-xs wrap-anywhere text-danger">
          {message}
        </p>
      ))}
      {isOn &&
        fields.map((field) => {
          const path = [...at, ...field.key.split(".")];
          const value = valueAt(entry, path);
          const own = problems.filter((problem) => startsWith(problem.path, path));
          const reshape = field.kind === "choice" ? field.reshape : undefined;
          return (
            <FieldRow
              key={field.key}
              within={title}
              problems={[...new Set(own.map(({ message }) => message))]}
              onChange={(next) => (reshape ? onChange([], reshape(entry, next)) : onChange(path, next))}
              {...{ field, value, units }}
            />
          );
        })}
      {isOn && note && <p className="text-xs text-muted">{note}</p>}
    </section>
  );
}
