import { applied, defined, EditRefused, endComponents, idsIn, restraintCodec, setValues } from "@fixity/editing";
import {
  shortestEnd,
  shortestSupport,
  supportComponents,
  valueAt,
  withJoint,
  type Edit,
  type Entry,
} from "@fixity/editing";
import { canonicalJson, COMPONENTS, DIMENSIONS, type Path } from "@fixity/model";
import { componentsOf } from "@/packages/views/wording";
import type { Bench, Form } from "../bench";
import { choice, coded, heading, number, quantity, REQUIRED, type Option } from "../fields/field";
import { entryForm, ID } from "./entry-form";

export const SUPPORT_KINDS: Record<string, unknown> = {
  Fixed: "fixed",
  Pinned: "pinned",
  Roller: { uz: "rigid" },
  "Pinned, can lift off": { ux: "rigid", uy: "rigid", uz: { acts: "compression" } },
};

export const supportKindOf = (support: unknown) =>
  Object.keys(SUPPORT_KINDS).find((name) => canonicalJson(SUPPORT_KINDS[name]) === canonicalJson(support));

const componentFields = (bench: Bench, indices: number[], placeholder: "free" | "rigid") =>
  indices.map((index) => {
    const name = COMPONENTS[index];
    return coded(name, name, restraintCodec(name, bench.model.units, idsIn(bench, "joints"), placeholder === "free"), {
      placeholder,
    });
  });

export const supportForm = ({ document, picked }: Bench): Form => ({
  ...{ title: "Support", submit: "Apply", needs: "nodes" },
  about:
    "Each is rigid, free, a stiffness, or “joint J1”. “compression” only pushes, along the positive axis, and “tension” only pulls. " +
    "“gap 10 mm” leaves play, alone or after either.",
  initial: supportComponents(valueAt(document, ["supports", picked.nodes[0]]) ?? "fixed"),
  fields: (_, bench) => [
    choice("kind", "Kind", Object.keys(SUPPORT_KINDS), {
      get: (values) => supportKindOf(shortestSupport(defined(values, "skew"))) ?? "As below",
      set: ({ skew }, kind) => defined({ ...supportComponents(SUPPORT_KINDS[String(kind)]), skew }),
    }),
    ...componentFields(bench, componentsOf(bench.model), "free"),
    heading(
      "Skew",
      bench.model.plane
        ? "Turns the support’s axes clockwise from the global ones."
        : "Turns the support’s axes about global X, then Y, then Z.",
    ),
    ...(bench.model.plane ? ["y"] : ["x", "y", "z"]).map((axis) =>
      number(`skew.${axis}`, `About ${axis.toUpperCase()}`, "°", { placeholder: "0" }),
    ),
  ],
  edit: (values, bench) => setValues(bench.picked.nodes.map((id) => [["supports", id], shortestSupport(values)])),
});

const ENDS: Option[] = [
  ["both", "Both ends"],
  ["start", "The start"],
  ["end", "The end"],
];

const endPaths = (members: string[], ends: unknown): Path[] =>
  members.flatMap((id) => (ends === "both" ? ["start", "end"] : [String(ends)]).map((end) => ["members", id, end]));

export const endForm = ({ document, picked }: Bench, end?: "start" | "end"): Form => ({
  ...{ title: "Member ends", submit: "Apply", needs: "members" },
  about: "In local axes; ry is strong-axis bending. Each is rigid, free, a stiffness, “fixity 0.6” or “joint J1”.",
  initial: { ...endComponents(valueAt(document, ["members", picked.members[0], end ?? "start"])), ends: end ?? "both" },
  fields: (_, bench) => [
    choice("ends", "At", ENDS),
    ...componentFields(bench, bench.model.plane ? [4, 5, 0, 2] : [4, 5, 3, 0, 1, 2], "rigid"),
  ],
  edit: (values, bench) =>
    setValues(endPaths(bench.picked.members, values.ends).map((path) => [path, shortestEnd(defined(values, "ends"))])),
});

const LAWS: Record<string, [text: string, shape: Entry]> = {
  linear: ["Linear", {}],
  bilinear: ["Bilinear", {}],
  ec3: ["Eurocode 3", { psi: 2.7 }],
  power: ["Power", { n: 1.5 }],
};

export function jointForm(opened: Bench, end?: "start" | "end"): Form {
  const { units, plane } = opened.model;
  const form = entryForm(opened, {
    ...{ table: "joints", noun: "joint", stem: "J" },
    about: "By its law. The Joints tab works one out from plates and bolts, and has more laws.",
    starter: { law: "ec3", psi: 2.7, ends: opened.picked.members.length ? (end ?? "both") : undefined },
    finish: (entry) => defined(entry, "ends"),
    fields: ({ law }) => [
      choice(
        "law",
        "Law",
        Object.entries(LAWS).map(([id, [text]]): Option => [id, text]),
        {
          set: (values, next) => ({
            ...defined(values, "psi", "n", next === "linear" ? "resistance" : ""),
            ...{ law: next, ...LAWS[String(next)][1] },
          }),
        },
      ),
      quantity("stiffness", "Stiffness", DIMENSIONS.rotationalStiffness, units, REQUIRED),
      law !== "linear" && quantity("resistance", "Resistance", DIMENSIONS.moment, units, REQUIRED),
      law === "ec3" && number("psi", "Shape ψ", undefined, REQUIRED),
      law === "power" && number("n", "Shape n", undefined, REQUIRED),
      choice("ends", "Put on", [[undefined, "Nothing yet"], ...ENDS], { hint: "Of the selected members." }),
    ],
  });
  const edit =
    (values: Entry, bench: Bench): Edit =>
    (before) => {
      const added = applied(before, form.edit(values, bench));
      if (values.ends && bench.picked.members.length === 0) throw new EditRefused("Select the members to put it on.");
      const paths = values.ends ? endPaths(bench.picked.members, values.ends) : [];
      return setValues(
        paths.map((path) => [path, withJoint(valueAt(added.document, path), String(values[ID]), plane)]),
      )(added);
    };
  return { ...form, edit };
}
