import type { ModelDocument } from "@fixity/editing";
import type { DecimalMark, Units } from "@fixity/model";

/** One line of the list that ends an import or an export. */
export interface ImportNote {
  kind: "taken" | "converted" | "left-out";
  message: string;
  count?: number;
  /** Left out, and the forces differ for it: the user must agree to that. */
  changesForces?: boolean;
}

export interface Imported {
  document: ModelDocument;
  notes: ImportNote[];
}

export interface ImportOptions {
  /** Settles numbers such as "1,250". */
  decimal?: DecimalMark;
  /** For a file that does not state its own. */
  units?: Partial<Units>;
  /** The model that the file is brought into. It is never changed. */
  into?: ModelDocument;
  /** Which table a CSV file holds, where neither its name nor its headings tell. */
  table?: string;
}
