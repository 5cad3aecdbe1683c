import { looseName, type Path } from "@fixity/model";
import { word, type Field } from "./fields";

type Plain = Exclude<Field, { kind: "either" | "tagged" }>;

function plainForms(field: Field): Plain[] {
  if (field.kind === "either") return field.options.flatMap(plainForms);
  if (field.kind !== "tagged") return [field];
  const tag: Plain = { kind: "object", keys: { [field.key]: word(...Object.keys(field.forms)) }, required: [] };
  return [tag, ...Object.values(field.forms).flatMap(plainForms)];
}

/** One place in a model, with all that may stand there in any form of what holds it. */
export class Slot {
  readonly forms: Plain[];
  private readonly children = new Map<string | number, Slot>();

  constructor(fields: Field[]) {
    this.forms = [...new Set(fields.flatMap(plainForms))];
  }

  of<Kind extends Plain["kind"]>(...kinds: Kind[]) {
    return this.forms.filter((form): form is Extract<Plain, { kind: Kind }> => kinds.includes(form.kind as Kind));
  }

  has(...kinds: Plain["kind"][]): boolean {
    return this.forms.some(({ kind }) => kinds.includes(kind));
  }

  get keys(): string[] {
    return [...new Set(this.of("object").flatMap(({ keys }) => Object.keys(keys)))];
  }

  /** It takes one word, number or text. */
  get takesScalar(): boolean {
    return this.has("text", "flag", "word", "number", "quantity");
  }

  /** It takes a list of those, which fits in one cell. */
  get takesScalars(): boolean {
    return this.at(0).takesScalar;
  }

  /** The key that `written` means: the same to the letter, or else in any case and spacing. */
  keyLike(written: string): string | undefined {
    const { keys } = this;
    return keys.includes(written) ? written : keys.find((key) => looseName(key) === looseName(written));
  }

  at(step: string | number): Slot {
    // All the items of a list are alike, and so are the entries of a table.
    const key = typeof step === "number" ? (this.has("tuple") ? step : 0) : this.has("object") ? step : "";
    let child = this.children.get(key);
    if (child) return child;
    child = new Slot(
      this.forms.flatMap((form) => {
        if (typeof key === "number")
          return form.kind === "list" ? form.item : form.kind === "tuple" ? (form.items[key] ?? []) : [];
        if (form.kind === "table") return form.entry;
        return form.kind === "object" && Object.hasOwn(form.keys, key) ? form.keys[key] : [];
      }),
    );
    if (child.forms.length > 0) this.children.set(key, child);
    return child;
  }

  along(path: Path): Slot {
    return path.reduce<Slot>((slot, step) => slot.at(step), this);
  }
}
