/** Load cases, with what their groups say about combining them. */
import type { Entry } from "@fixity/editing";
import type { LoadCategory } from "@fixity/model";
import { LOAD_TYPES } from "../load-types";
import type { Book } from "./book";
import { keysOf, spelling, wordAmong } from "./words";

const GROUP_TYPES = ["Permanent", "Variable", "Accidental", "Seismic", "Moving", "Tensioning", "Fire"] as const;
const STATIC_TYPES = [
  "",
  ..."selfweight others standard static prestress temperature wind snow maintenance fire seismic".split(" "),
];
const KNOWN_TYPES = keysOf(LOAD_TYPES);

export interface FileCase {
  id: string;
  category?: LoadCategory;
  exclusive?: string;
  isPermanent: boolean;
  selfWeight: boolean;
  loads: Entry[];
}

export function readCases(book: Book): Map<string, FileCase> {
  const groups = book.named("StructuralLoadGroup", (row, name) => {
    const type = row.word("Load group type", GROUP_TYPES);
    const use = wordAmong(KNOWN_TYPES, row.text("Load type") ?? "");
    const categories: Partial<Record<typeof type, LoadCategory>> = {
      Permanent: "permanent",
      Seismic: "seismic",
      Variable: use && LOAD_TYPES[use],
    };
    const isExclusive = row.word("Relation", ["Standard", "Exclusive", "Together"], "Standard") === "Exclusive";
    return { type, category: categories[type], exclusive: isExclusive ? name : undefined };
  });

  return book.named("StructuralLoadCase", (row, id): FileCase => {
    const group = row.text("Load group") === undefined ? undefined : row.refer("Load group", "load group", groups);
    const action = row.word("Action type", ["Permanent", "Variable", "Accidental"]);
    const type = spelling(row.text("Load type") ?? "");
    const isPermanent = action === "Permanent";
    const fits = action !== "Accidental" && type !== "prestress" && isPermanent === (group?.type === "Permanent");
    const category = !group && isPermanent ? "permanent" : fits ? group?.category : undefined;
    if (!category) book.notes.converted("Load cases with no category here, which combinations by a code need", id);
    if (type === "dynamic" || type === "moving" || (type === "seismic" && !book.settings.isOurs))
      book.notes.approximated("Dynamic, moving and seismic cases hold only the static loads that the file lists", id);
    else if (!STATIC_TYPES.includes(type))
      book.notes.approximated(
        "Load cases of an unknown type hold only the loads that the file lists",
        `${id} (${row.text("Load type")})`,
      );
    return { id, category, exclusive: group?.exclusive, isPermanent, selfWeight: type === "selfweight", loads: [] };
  });
}
