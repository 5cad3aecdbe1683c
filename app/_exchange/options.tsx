import { useId, type ReactNode } from "react";
import { Select } from "../_ui/field";

export function Tick(props: {
  checked: boolean;
  disabled?: boolean;
  onChange: (checked: boolean) => void;
  children: ReactNode;
}) {
  const { onChange, children, ...box } = props;
  return (
    <label className="flex items-start gap-2 has-disabled:text-muted">
      <input
        type="checkbox"
        {...box}
        onChange={({ target }) => onChange(target.checked)}
        className="mt-0.75 shrink-0 accent-accent"
      />
      <span>{children}</span>
    </label>
  );
}

interface Props<Id extends string> {
  label: string;
  /** The words for each. */
  options: Record<Id, string>;
  chosen: Id | undefined;
}

const entriesOf = <Id extends string>(options: Record<Id, string>) => Object.entries(options) as [Id, string][];

export function OneOf<Id extends string>({
  label,
  options,
  chosen,
  onChoose,
}: Props<Id> & { onChoose: (id: Id) => void }) {
  const name = useId();
  return (
    <fieldset className="space-y-1">
      <legend className="font-medium">{label}</legend>
      {entriesOf(options).map(([id, text]) => (
        <label key={id} className="flex items-start gap-2">
          <input
            type="radio"
            name={name}
            checked={id === chosen}
            onChange={() => onChoose(id)}
            className="mt-0.75 shrink-0 accent-accent"
          />
          {text}
        </label>
      ))}
    </fieldset>
  );
}

/** `none` words the choice of nothing, where that is one. */
export function ListOf<Id extends string>(
  props: Props<Id> & { none?: string; onChoose: (id: Id | undefined) => void },
) {
  const { label, options, chosen, none, onChoose } = props;
  return (
    <Select label={label} value={chosen ?? ""} onChange={({ target }) => onChoose((target.value as Id) || undefined)}>
      {none && <option value="">{none}</option>}
      {entriesOf(options).map(([id, text]) => (
        <option key={id} value={id}>
          {text}
        </option>
      ))}
    </Select>
  );
}

/** Options that are their own words. */
export const named = <Id extends string>(ids: Iterable<Id>) =>
  Object.fromEntries(Array.from(ids, (id) => [id, id])) as Record<Id, Id>;
