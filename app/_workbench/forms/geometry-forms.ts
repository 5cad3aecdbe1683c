import { connectAt, copy, inSI, mergeNodes, mirror, move, nodesOf, split, writtenLength } from "@fixity/editing";
import type { Entry } from "@fixity/editing";
import { DIMENSIONS, lookUp, type Model, type Vector } from "@fixity/model";
import { axesOf } from "@/packages/views/wording";
import type { Bench, Form } from "../bench";
import { choice, flag, number, quantity, REQUIRED, type Option } from "../fields/field";

export const metresOf = (written: unknown, { units }: Model) => inSI(written ?? 0, DIMENSIONS.length, units);

export const vectorFields = (model: Model, prefix = "") =>
  axesOf(model).map((axis) =>
    quantity("xyz"[axis], prefix + "XYZ"[axis], DIMENSIONS.length, model.units, { placeholder: "0" }),
  );

export const vectorOf = ({ x, y, z }: Entry, model: Model): Vector => [
  metresOf(x, model),
  metresOf(y, model),
  metresOf(z, model),
];

const WITH_LOADS = flag("withLoads", "Copy the loads too");

export const nodeForm = (): Form => ({
  ...{ title: "New node", submit: "Add", initial: {}, isPreviewed: true },
  about: "It is joined to any member that it lies on.",
  fields: (_, { model }) => vectorFields(model),
  edit: (values, { model }) => connectAt([vectorOf(values, model)]),
});

export const moveForm = (): Form => ({
  ...{ title: "Move", submit: "Move", needs: "anything", initial: {}, isPreviewed: true },
  about: "Whatever is attached stretches. Loads keep their distance from a member’s start.",
  fields: (_, { model }) => vectorFields(model, "Along "),
  edit: (values, { model, picked }) => move(picked, vectorOf(values, model)),
});

export const copyForm = (count: number): Form => ({
  title: count === 1 ? "Copy" : "Array",
  ...{ submit: "Copy", needs: "anything", initial: { count, withLoads: true }, isPreviewed: true },
  about: "Each copy is one step on from the last, and joins the nodes that it lands on.",
  fields: (_, { model }) => [
    ...vectorFields(model, "Step "),
    number("count", "Copies", undefined, REQUIRED),
    WITH_LOADS,
  ],
  edit: (values, { model, picked }) =>
    copy(picked, vectorOf(values, model), Number(values.count), values.withLoads === true),
});

export function mirrorForm({ model, picked }: Bench): Form {
  const edge = nodesOf(model, picked).reduce((most, id) => Math.max(most, lookUp(model.nodes, id)[0]), -Infinity);
  return {
    ...{ title: "Mirror", submit: "Mirror", needs: "anything", isPreviewed: true },
    about: "Adds a mirror image. Its loads are mirrored too, so wind on it blows the other way.",
    initial: { axis: 0, at: Number.isFinite(edge) ? writtenLength(edge, model.units) : 0, withLoads: true },
    fields: ({ axis }) => [
      choice(
        "axis",
        "Reverses",
        axesOf(model).map((each): Option => [each, "XYZ"[each]]),
      ),
      quantity("at", `About ${"XYZ"[Number(axis)]} =`, DIMENSIONS.length, model.units, REQUIRED),
      WITH_LOADS,
    ],
    edit: (values, bench) =>
      mirror(bench.picked, Number(values.axis), metresOf(values.at, model), values.withLoads === true),
  };
}

export const splitForm = (): Form => ({
  ...{ title: "Split", submit: "Split", needs: "members", initial: { isEven: true, parts: 2 }, isPreviewed: true },
  about: "The pieces are rigidly joined, and share the loads. K and deflection are then given for each piece.",
  fields: ({ isEven }, { model }) => [
    choice("isEven", "Split", [
      [true, "Into equal parts"],
      [false, "At a distance"],
    ]),
    isEven
      ? number("parts", "Parts", undefined, REQUIRED)
      : quantity("at", "From the start", DIMENSIONS.length, model.units, REQUIRED),
  ],
  edit: ({ isEven, parts, at }, { model, picked }) =>
    split(picked.members, isEven ? { parts: Number(parts) } : { at: metresOf(at, model) }),
});

export const mergeForm = ({ selected }: Bench): Form => ({
  ...{ title: "Merge close nodes", submit: "Merge", isPreviewed: true },
  about: "Members, supports and loads go to the node that stays. A member with no length left is removed.",
  initial: { reach: "5 mm", isWhole: selected.length < 2 },
  fields: (_, { model }) => [
    quantity("reach", "Within", DIMENSIONS.length, model.units, REQUIRED),
    choice("isWhole", "Among", [
      [true, "All nodes"],
      [false, "The selection"],
    ]),
  ],
  edit: ({ reach, isWhole }, { model, picked }) =>
    mergeNodes(metresOf(reach, model), isWhole ? undefined : nodesOf(model, picked)),
});
