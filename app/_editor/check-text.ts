import type { Checked, ModelDocument } from "@fixity/editing";
import { checkModelText, type Warning } from "@fixity/model";

type TextCheck = ReturnType<typeof checkModelText>;

/** Checking a large model takes a moment, and several views ask about the same few texts. */
const recent = new Map<string, TextCheck>();
const MOST_KEPT = 4;

function keep(text: string, check: TextCheck): TextCheck {
  recent.delete(text);
  recent.set(text, check);
  const [oldest] = recent.keys();
  if (recent.size > MOST_KEPT) recent.delete(oldest);
  return check;
}

export const checkText = (text: string) => keep(text, recent.get(text) ?? checkModelText(text));

/** For a text that was made from a document already checked. */
export function noteChecked(text: string, { document, model, warnings }: Checked & { warnings: Warning[] }): void {
  keep(text, { ok: true, document, model, warnings });
}

export const checkedOf = (check: TextCheck): Checked | null =>
  check.ok ? { document: check.document as ModelDocument, model: check.model } : null;
