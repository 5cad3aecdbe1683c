export const TEXTAREA_CLASS =
  "block field-sizing-content max-h-60 min-h-16 w-full rounded-md border border-edge bg-panel px-2.5 py-1.5";

export function NoteField({ label, required }: { label: string; required?: boolean }) {
  return (
    <label className="flex flex-col gap-1">
      <span className="font-medium">{label}</span>
      <textarea name="message" required={required} className={TEXTAREA_CLASS} />
    </label>
  );
}
