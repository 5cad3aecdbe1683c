import type { Units } from "@fixity/model";
import { useId, useState } from "react";
import type { Field } from "./fields";
import { show, store, unitOf } from "./typed-values";

export const CONTROL_CLASS =
  "min-w-0 rounded-md border border-edge bg-panel px-1.5 aria-invalid:border-danger aria-invalid:bg-danger/8";

interface Props {
  field: Field;
  /** The group's title, which tells one "Thickness" from another for a screen reader. */
  within: string;
  value: unknown;
  units: Units;
  problems?: string[];
  onChange: (value: unknown) => void;
}

/** A name that is cut short could be read as another. */
function columnsFor(field: Field): string {
  const isLong =
    (field.kind === "name" && field.of !== "material") ||
    (field.kind === "choice" && field.options.some(([, text]) => text.length > 10));
  return isLong ? "grid-cols-[1fr_10.5rem]" : "grid-cols-[1fr_6.75rem]";
}

export function FieldRow({ field, within, value, units, problems = [], onChange }: Props) {
  const id = useId();
  // "3," must stay as typed, though the model already holds 3.
  const [typed, setTyped] = useState<string | null>(null);
  const unit = unitOf(field, units);
  const common = {
    id,
    "aria-label": `${within}: ${field.label}`,
    "aria-invalid": problems.length > 0,
    "aria-describedby": `${id}-unit ${id}-problems`,
  };
  const typing = {
    ...common,
    value: typed ?? show(value, field, units),
    placeholder: field.otherwise,
    spellCheck: false,
    autoComplete: "off",
    onBlur: () => setTyped(null),
    onChange({ target }: { target: { value: string } }) {
      setTyped(target.value);
      const isLeftOut = field.otherwise !== undefined && target.value.trim() === "";
      onChange(isLeftOut ? undefined : store(target.value, field, units));
    },
  };

  function control() {
    if (field.kind === "flag") {
      return (
        <input
          {...common}
          type="checkbox"
          checked={value === true}
          onChange={({ target }) => onChange(target.checked || undefined)}
          className="h-6.5 justify-self-start accent-accent"
        />
      );
    }
    if (field.kind === "pairs") return <textarea {...typing} rows={5} className={`${CONTROL_CLASS} col-span-2 py-1`} />;
    if (field.kind !== "choice") {
      const list = field.kind === "name" ? `names-of-${field.of}` : undefined;
      return <input {...typing} list={list} className={`${CONTROL_CLASS} h-6.5`} />;
    }
    const fallback = field.options.find(([, text]) => text === field.otherwise);
    const chosen = value === undefined ? fallback : field.options.find(([option]) => option === value);
    const hasBlank = !chosen || (field.otherwise !== undefined && !fallback);
    return (
      <select
        {...common}
        value={String(chosen?.[0] ?? "")}
        onChange={({ target }) => onChange(field.options.find(([option]) => String(option) === target.value)?.[0])}
        className={`${CONTROL_CLASS} h-6.5 px-0.5!`}
      >
        {hasBlank && <option value="">{fallback ? "" : field.otherwise}</option>}
        {field.options.map(([option, text]) => (
          <option key={String(option)} value={String(option)}>
            {text}
          </option>
        ))}
      </select>
    );
  }

  return (
    <div className={`grid items-center gap-x-2 ${columnsFor(field)}`}>
      <label htmlFor={id} className={`text-muted ${field.kind === "pairs" ? "col-span-2 pb-1" : ""}`}>
        {field.label}{" "}
        <span id={`${id}-unit`} className="text-xs whitespace-nowrap">
          {unit}
        </span>
      </label>
      {control()}
      <div id={`${id}-problems`} className="col-span-2 text-xs wrap-anywhere text-danger">
        {problems.map((problem) => (
          <p key={problem} className="py-0.5">
            {problem}
          </p>
        ))}
      </div>
    </div>
  );
}
