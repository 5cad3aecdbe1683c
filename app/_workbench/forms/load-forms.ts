import { addLoads, defined, editing, EditRefused, flatLoad, floorLoad, idsIn, inSI, kindOfLoad } from "@fixity/editing";
import { asEntry, loadColumns, loadOf, stripLoad, valueAt } from "@fixity/editing";
import type { Checked, Column, Edit, Entry, LoadKind, Span } from "@fixity/editing";
import { DIMENSIONS, LOAD_CATEGORIES, type Model } from "@fixity/model";
import { capitalised } from "@/packages/views/wording";
import { amend } from "../../_project/address";
import type { Bench, Form } from "../bench";
import {
  choice,
  coded,
  flag,
  number,
  quantity,
  REQUIRED,
  text,
  type Field,
  type Fields,
  type Option,
} from "../fields/field";
import { entryForm, requireUnchanged } from "./entry-form";
import { metresOf } from "./geometry-forms";

export const LOAD_NOUNS: Record<LoadKind, string> = {
  line: "Line load",
  node: "Node load",
  point: "Point load",
  warming: "Warming",
  imposed: "Support movement",
};

const UP = "Z is up, so a downward load is negative.";
const ABOUT: Record<LoadKind, string> = {
  line: UP,
  node: `In global axes. ${UP}`,
  point: `A force along the direction, or a moment about it. ${UP}`,
  warming: "The gradient is the −z face’s temperature less the +z face’s, over the depth.",
  imposed: "In global axes. Only what a support holds can be moved.",
};
const PLACEHOLDERS: Partial<Record<string, string>> = { q2: "as q", from: "the start", to: "the end" };
const AXES: Option[] = [
  [undefined, "Global"],
  ["local", "Local"],
  ["projected", "Projected, as snow"],
];

const showCase = (id: string) => amend({ load: id, show: "loads" });
const caseOf = (values: Entry) => String(values.case ?? values.newCase);

/** The case on show, else the first. */
function likelyCase(bench: Bench): Entry {
  const ids = idsIn(bench, "loadCases");
  return ids.length ? { case: ids.find((id) => id === bench.load) ?? ids[0] } : { newCase: "G" };
}

const caseFields = (values: Entry, checked: Checked): Fields => [
  choice("case", "Load case", [...idsIn(checked, "loadCases"), [undefined, "A new one…"]]),
  values.case === undefined && text("newCase", "Its id", REQUIRED),
];

function fieldOf(column: Column): Field {
  const { key, title, isRequired, suggestions = [] } = column;
  if (key === "direction") return choice(key, title, [...suggestions]);
  if (key !== "axes") return coded(key, title, column, { isRequired, placeholder: PLACEHOLDERS[key] });
  const get = ({ axes }: Entry) => (axes === "global" ? undefined : axes);
  return choice(key, title, AXES.slice(0, suggestions.length), { get });
}

const loadFrom = (kind: LoadKind, values: Entry) => loadOf(kind, defined(values, "newCase"));

export function loadForm(opened: Bench, kind: LoadKind): Form {
  const on = kind === "node" || kind === "imposed" ? "node" : "member";
  return {
    ...{ title: LOAD_NOUNS[kind], about: ABOUT[kind], submit: "Add load", needs: `${on}s` },
    initial: { ...likelyCase(opened), ...((kind === "line" || kind === "point") && { direction: "z" }) },
    fields: (values, bench) => [...caseFields(values, bench), ...loadColumns(kind, bench).map(fieldOf)],
    edit: (values, { picked }) =>
      editing((document) => {
        if (Object.keys(defined(values, "case", "newCase")).length === 0) throw new EditRefused("Give a value.");
        addLoads(
          document,
          caseOf(values),
          picked[`${on}s`].map((id) => loadFrom(kind, { [on]: id, ...values })),
        );
        return undefined;
      }),
    after: (values) => showCase(caseOf(values)),
  };
}

export function loadEditForm(opened: Bench, loadCase: string, index: number): Form {
  const path = ["loadCases", loadCase, "loads", index];
  const load = asEntry(valueAt(opened.document, path));
  const kind = kindOfLoad(load);
  const replace =
    (values?: Entry): Edit =>
    (before) =>
      editing((document) => {
        requireUnchanged(opened, before, path);
        const loads = values ? [loadFrom(kind, values)] : [];
        const stays = values && caseOf(values) === loadCase;
        document.loadCases?.[loadCase].loads?.splice(index, 1, ...(stays ? loads : []));
        if (values && !stays) addLoads(document, caseOf(values), loads);
        return undefined;
      })(before);
  return {
    ...loadForm(opened, kind),
    title: `${LOAD_NOUNS[kind]} on ${String(load.member ?? load.node)}`,
    ...{ submit: "Apply", needs: undefined, edit: replace, removal: replace() },
    initial: { ...flatLoad(load), case: loadCase },
  };
}

export const SPANS: Option[] = [
  ["two-way", "Two ways"],
  ["x", "One way, along X"],
  ["y", "One way, along Y"],
];

const pascalsOf = (written: unknown, { units }: Model) => inSI(written, DIMENSIONS.stress, units);

export function floorForm(opened: Bench): Form {
  const { plane, units } = opened.model;
  return {
    ...{ title: "Floor load", submit: "Spread", needs: "members" },
    about:
      "Select a storey, or the beams round some panels. It becomes line loads, which do not follow later changes of span.",
    initial: { ...likelyCase(opened), span: plane ? "strip" : "two-way" },
    fields: (values, bench) => [
      ...caseFields(values, bench),
      quantity("pressure", "Downward", DIMENSIONS.stress, units, REQUIRED),
      !plane && choice("span", "Spans", [...SPANS, ["strip", "A strip on each beam"]]),
      values.span === "strip" &&
        quantity("width", "Strip width", DIMENSIONS.length, units, { ...REQUIRED, hint: "The spacing of the frames." }),
    ],
    edit(values, { model, picked }) {
      const pressure = pascalsOf(values.pressure, model);
      // Line loads count upward, so a minus here is far more likely habit than suction.
      if (pressure <= 0)
        throw new EditRefused("Give the downward load as a positive number. For suction, use line loads.");
      return values.span === "strip"
        ? stripLoad(picked.members, caseOf(values), pressure, metresOf(values.width, model))
        : floorLoad(picked.members, caseOf(values), pressure, values.span as Span);
    },
    after: (values) => showCase(caseOf(values)),
  };
}

const CATEGORIES = Object.keys(LOAD_CATEGORIES).map((id): Option => [id, capitalised(id.replace("-", " "))]);

export const loadCaseForm = (opened: Checked, id?: string) =>
  entryForm(
    opened,
    {
      ...{ table: "loadCases", noun: "load case", stem: "L", starter: {}, after: showCase },
      fields: () => [
        choice("category", "Category", [[undefined, "None"], ...CATEGORIES], {
          hint: "It sets the case’s factors in generated combinations.",
        }),
        text("exclusive", "Exclusive group", {
          placeholder: "none",
          hint: "Cases of one group, such as the winds, never act together.",
        }),
        flag("selfWeight", "With the members’ own weight"),
      ],
    },
    id,
  );

export const combinationForm = (opened: Checked, id?: string) =>
  entryForm(
    opened,
    {
      ...{ table: "combinations", noun: "combination", stem: "C", starter: {}, after: showCase },
      about: "The factor on each load case. An empty one is left out.",
      fields: (_, bench) => idsIn(bench, "loadCases").map((name) => number([name], name, "×")),
    },
    id,
  );
