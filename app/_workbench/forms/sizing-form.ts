import { idsIn, valueAt, type Codec, type Entry } from "@fixity/editing";
import { ILLUSTRATIVE_PRICES, JOINT_KINDS, SECTION_FAMILIES } from "@fixity/model";
import { DESIGN_NAMES, PRICE_ITEMS, PRICE_WORDS } from "@/packages/views/sizing/design-words";
import type { Bench } from "../bench";
import { changed, choice, coded, flag, heading, number, text, type Field, type Fields } from "../fields/field";
import { ID_LIST, loadIds, type AnalysisKind } from "./analysis-fields";

const KEEP = "keep";
const CHOICES: Codec = { ...ID_LIST, suggestions: [KEEP, ...SECTION_FAMILIES, "IPE; HEA", "HEA; HEB"] };

const checksIn = ({ model }: Bench) => [...model.analyses].flatMap(([id, { type }]) => (type === "checks" ? id : []));
const listAt = (values: Entry, key: string) => [values[key] ?? []].flat();

/** One field says whether a group is kept, and else what it may be. */
const groupField = (group: string): Field =>
  coded(["sections", group], group, CHOICES, {
    placeholder: "its own family",
    get: (values) => (listAt(values, "keep").includes(group) ? [KEEP] : valueAt(values, ["sections", group])),
    set(values, given) {
      const isKept = String(given).toLowerCase() === KEEP;
      const keep = [...listAt(values, "keep").filter((own) => own !== group), ...(isKept ? [group] : [])];
      return changed(
        changed(values, ["keep"], keep.length ? keep : undefined),
        ["sections", group],
        isKept ? undefined : given,
      );
    },
  });

const comparedIn = (values: Entry) => (values.compare === undefined ? [...JOINT_KINDS] : listAt(values, "compare"));

const kindFields: Fields = JOINT_KINDS.map((kind) =>
  flag(["compare", kind], DESIGN_NAMES[kind], {
    get: (values) => comparedIn(values).includes(kind),
    set(values, isOn) {
      const kinds = JOINT_KINDS.filter((own) => (own === kind ? isOn : comparedIn(values).includes(own)));
      return changed(values, ["compare"], kinds.length === JOINT_KINDS.length ? undefined : kinds);
    },
  }),
);

export const SIZING_KIND: AnalysisKind = {
  title: "Sizing and cost",
  about: "The lightest sections that pass, and the cheapest frame with each kind of joint.",
  starter: (bench) =>
    Object.fromEntries(
      checksIn(bench)
        .slice(0, 1)
        .map((id) => ["checks", id]),
    ),
  fields(_, bench) {
    const groups = [...new Set([...bench.model.members.values()].flatMap(({ group }) => group ?? []))];
    const [checks, joints, fires] = [checksIn(bench), idsIn(bench, "joints"), idsIn(bench, "fires")];
    return [
      choice("checks", "Must pass", [...checks, [undefined, "The first member checks"]], {
        hint: checks.length ? undefined : "Add an analysis “Member checks” too: it says what passing means.",
      }),
      choice("mass", "Mass", [[undefined, "As for the modes"], ...loadIds(bench)]),
      heading(
        "Sections",
        groups.length
          ? "Families or sections with “;” between them, or “keep”."
          : "Members that have no group go together by section, and keep to its family.",
      ),
      ...groups.map(groupField),
      heading("Joints to compare"),
      ...kindFields,
      joints.length > 0 &&
        coded("keepJoints", "Keep joints", { ...ID_LIST, suggestions: joints }, { placeholder: "none" }),
      heading("Prices", "Those in grey are illustrative. Welds go by their metal."),
      text("currency", "Currency"),
      ...PRICE_ITEMS.map((item) =>
        number(["prices", item], PRICE_WORDS[item].name, `per ${PRICE_WORDS[item].per}`, {
          placeholder: String(ILLUSTRATIVE_PRICES[item]),
        }),
      ),
      fires.length > 0 && choice("fire", "Protected from", [[undefined, "No fire"], ...fires]),
      heading("Search"),
      number("trials", "Most trials", undefined, { placeholder: "200" }),
    ];
  },
};
