/** Rows and lines are counted from 1; a column is named by its letter. */
export interface FileFault {
  message: string;
  sheet?: string;
  row?: number;
  column?: string;
  line?: number;
}

/** The option that would let the file be read. */
export type Question = "decimal" | "units";

const MOST_FAULTS = 50;

export function formatFileFault({ message, sheet, row, column, line }: FileFault): string {
  const place = [
    sheet === undefined ? "" : `sheet ${JSON.stringify(sheet)}`,
    row === undefined ? "" : `row ${row}`,
    column === undefined ? "" : `column ${column}`,
    line === undefined ? "" : `line ${line}`,
  ].filter(Boolean);
  return place.length ? `${place.join(", ")}: ${message}` : message;
}

export class UnreadableFile extends Error {
  override name = "UnreadableFile";
  readonly faults: FileFault[];

  constructor(
    faults: FileFault[] | string,
    readonly question?: Question,
  ) {
    const all = typeof faults === "string" ? [{ message: faults }] : faults;
    const listed = all.slice(0, MOST_FAULTS);
    if (all.length > MOST_FAULTS) listed.push({ message: "there are more faults than these" });
    super(listed.map(formatFileFault).join("\n"));
    this.faults = listed;
  }
}

/** The model cannot be written as asked, such as a table or a joint that it does not have. */
export class CannotExport extends Error {
  override name = "CannotExport";
}

/** As `map`, but an item that cannot be read does not hide the faults of the next. */
export function readEach<Item, Value>(items: Iterable<Item>, read: (item: Item) => Value): Value[] {
  const values: Value[] = [];
  const faults = new Map<string, FileFault>();
  let question: Question | undefined;
  for (const item of items) {
    try {
      values.push(read(item));
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      for (const fault of error.faults) faults.set(formatFileFault(fault), fault);
      question ??= error.question;
      if (faults.size > MOST_FAULTS) break;
    }
  }
  if (faults.size) throw new UnreadableFile([...faults.values()], question);
  return values;
}
