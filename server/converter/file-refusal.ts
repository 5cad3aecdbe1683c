import type { FileFault, ImportNote, Question } from "@fixity/exchange";
import { formatFileFault } from "@/packages/exchange/unreadable";
import { Refusal, type RefusalCode } from "../refusal";

export interface FileTrouble {
  faults: FileFault[];
  question?: Question;
  /** What would be left out, where that needs consent. */
  notes?: ImportNote[];
}

export class FileRefusal extends Refusal {
  constructor(
    code: RefusalCode,
    message: string,
    readonly trouble?: FileTrouble,
  ) {
    const faults = trouble?.faults.map((fault) => ({ path: ["file"], message: formatFileFault(fault) }));
    super(code, message, faults);
  }
}

export const troubleOf = (refusal: unknown) => (refusal instanceof FileRefusal ? refusal.trouble : undefined);
