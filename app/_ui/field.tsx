import { useId, type ComponentProps } from "react";

export const INPUT_CLASS = "h-8 min-w-0 rounded-md border border-edge bg-panel px-2.5";

export function Field({ label, hint, ...input }: ComponentProps<"input"> & { label: string; hint?: string }) {
  const id = useId();
  return (
    <div className="flex flex-col gap-1">
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      <input id={id} aria-describedby={hint && `${id}-hint`} className={`${INPUT_CLASS} h-9`} {...input} />
      {hint && (
        <p id={`${id}-hint`} className="text-xs text-muted">
          {hint}
        </p>
      )}
    </div>
  );
}

export function Select({ label, ...select }: ComponentProps<"select"> & { label: string }) {
  const id = useId();
  return (
    <div className="flex min-w-0 items-center gap-2">
      <label htmlFor={id} className="whitespace-nowrap text-muted">
        {label}
      </label>
      <select
        id={id}
        className="h-7 max-w-64 min-w-0 flex-1 rounded-md border border-edge bg-panel px-1.5"
        {...select}
      />
    </div>
  );
}
