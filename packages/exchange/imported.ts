import type { ModelDocument } from "@fixity/editing";
import type { DecimalMark, Units } from "@fixity/model";

/** One line of the list that ends an import or an export. */
export interface ImportNote {
  kind: "taken" | "converted" | "left-out";
  message: string;
  /** How many things it is about. The message is whole without it. */
  count?: number;
  /** Left out or approximated, and the forces may differ for it: the user must agree to that. */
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
  /** A drawing that lies flat in XY is a floor plan, and not an elevation to be stood upright. */
  plan?: boolean;
  /** In metres: the ends of a drawing's lines that are this close become one node. */
  merge?: number;
}
