import type { Entry } from "@fixity/editing";
import { useId, useState } from "react";
import { Button } from "../../_ui/button";
import { MIXED, valueOf, type Field, type Fields, type Option } from "./field";
import { MembersInput } from "./members-input";
import { RecordInput } from "./record-input";
import { SectionInput } from "./section-picker";
import { CONTROL_CLASS, TextInput, type ControlProps } from "./text-input";

function ChoiceInput({ id, value, onChange, options }: ControlProps & { options: Option[] }) {
  const chosen = options.findIndex(([option]) => option === value);
  return (
    <select
      id={id}
      value={chosen < 0 ? "" : chosen}
      className={`${CONTROL_CLASS} px-1!`}
      onChange={({ target }) => onChange(options[Number(target.value)][0])}
    >
      {chosen < 0 && (
        <option value="" disabled>
          {value === MIXED ? "Mixed" : value === undefined ? "Choose…" : String(value)}
        </option>
      )}
      {options.map(([, text], index) => (
        <option key={index} value={index}>
          {text}
        </option>
      ))}
    </select>
  );
}

interface Props {
  values: Entry;
  /** Returns why the value was refused, if it was. */
  onChange: (field: Field, value: unknown) => string | undefined;
  isLive?: boolean;
}

function FieldRow({ field, values, onChange, isLive = false }: Props & { field: Field }) {
  const id = useId();
  const [problem, setProblem] = useState<string>();
  const value = valueOf(field, values);
  const hint = field.hint && <p className="col-span-2 -mt-0.5 text-xs text-muted">{field.hint}</p>;
  const report = (next: unknown) => void setProblem(onChange(field, next));
  const control = { id, value, onChange: report };

  if (field.kind === "heading") {
    return (
      <>
        <h2 className="col-span-2 mt-2 font-semibold first:mt-0">{field.label}</h2>
        {hint}
      </>
    );
  }
  return (
    <>
      {field.kind === "button" ? (
        <Button small className="col-span-2 justify-self-start" onClick={() => report(true)}>
          {field.label}
        </Button>
      ) : field.kind === "flag" ? (
        <label className="col-span-2 flex min-h-6 items-center gap-2">
          <input
            type="checkbox"
            ref={(box) => void (box && (box.indeterminate = value === MIXED))}
            checked={value === true}
            onChange={({ target }) => report(target.checked)}
            className="accent-accent"
          />
          {field.label}
        </label>
      ) : (
        <label htmlFor={id} className="flex min-h-7 items-center self-start leading-4 wrap-anywhere text-muted">
          {field.label}
        </label>
      )}
      {field.kind === "text" && (
        <TextInput {...{ ...field, id, value, isLive }} onChange={(next) => onChange(field, next)} />
      )}
      {field.kind === "choice" && <ChoiceInput {...control} options={field.options} />}
      {field.kind === "section" && <SectionInput {...control} label={field.label} />}
      {field.kind === "members" && <MembersInput {...control} />}
      {field.kind === "record" && <RecordInput {...control} />}
      {problem && (
        <p role="alert" className="col-span-2 text-xs wrap-anywhere text-danger">
          {problem}
        </p>
      )}
      {hint}
    </>
  );
}

export function FieldList({ fields, ...rest }: Props & { fields: Fields }) {
  return (
    <div className="grid grid-cols-[minmax(0,3fr)_minmax(0,5fr)] gap-x-2 gap-y-1.5">
      {fields.map((field) => field && <FieldRow key={JSON.stringify(field.path)} field={field} {...rest} />)}
    </div>
  );
}
