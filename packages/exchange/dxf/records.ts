/**
 * A DXF file as its records: each starts at a group code 0. Read here, since the libraries drop the entities that they
 * do not know in silence, and cannot name a line.
 */
import { plainLines, readNumeral, type Vector } from "@fixity/model";
import { UnreadableFile } from "../unreadable";

interface Group {
  code: number;
  value: string;
  /** Of the value, counted from 1. */
  line: number;
}

export const refuseAt = (line: number, message: string): never => {
  throw new UnreadableFile([{ line, message }]);
};

/** Some programs write the decimal mark of their locale, but none parts thousands. */
export function numberOf({ value, line }: Group): number {
  const read = readNumeral(value, { decimal: value.includes(",") ? "comma" : "point", groups: false });
  return "value" in read ? read.value : refuseAt(line, read.problem);
}

export class DxfRecord {
  readonly groups: Group[] = [];

  constructor(
    readonly type: string,
    readonly line: number,
  ) {}

  private group(code: number) {
    return this.groups.find((group) => group.code === code);
  }

  text(code: number): string | undefined {
    return this.group(code)
      ?.value.replace(/\\U\+([\dA-F]{4})/gi, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)))
      .replace(/[\p{Control}\p{Surrogate}]/gu, " ")
      .trim();
  }

  /** Without `otherwise`, it must be there. */
  number(code: number, otherwise?: number): number {
    const group = this.group(code);
    return group ? numberOf(group) : (otherwise ?? refuseAt(this.line, `this ${this.type} lacks its group ${code}`));
  }

  /** x is at `code`, y ten higher and z twenty. */
  point(code: number, [x, y, z = 0]: (number | undefined)[] = []): Vector {
    return [this.number(code, x), this.number(code + 10, y), this.number(code + 20, z)];
  }

  hasFlag(flag: number): boolean {
    return (this.number(70, 0) & flag) !== 0;
  }
}

/** By the name of their section. The header's variables are records too, such as "$INSUNITS". */
export function readRecords(saved: string): Map<string, DxfRecord[]> {
  const lines = plainLines(saved).split("\n");
  const sections = new Map<string, DxfRecord[]>();
  let section: DxfRecord[] = [];
  let record: DxfRecord | undefined;
  for (let at = lines.findIndex((line) => line.trim()); at >= 0 && at + 1 < lines.length; at += 2) {
    const [code, value] = [lines[at].trim(), lines[at + 1].trim()];
    if (!/^-?\d{1,4}$/.test(code))
      refuseAt(at + 1, `expected a DXF group code, not ${JSON.stringify(code.slice(0, 40))}`);
    if (Number(code) === 0 || Number(code) === 9) {
      record = new DxfRecord(value.toUpperCase().slice(0, 60), at + 2);
      if (record.type === "EOF") return sections;
      if (record.type === "ENDSEC") section = [];
      else if (record.type !== "SECTION") section.push(record);
    } else if (record?.type === "SECTION" && Number(code) === 2) {
      section = sections.get(value.toUpperCase()) ?? [];
      sections.set(value.toUpperCase(), section);
    } else record?.groups.push({ code: Number(code), value, line: at + 2 });
  }
  return refuseAt(lines.length, "the drawing is cut short: it has no EOF");
}
