import { COMPONENTS, PROPERTY_OWNERS } from "@fixity/model";
import {
  count,
  each,
  either,
  flag,
  ids,
  list,
  named,
  NOT_NEGATIVE,
  number,
  object,
  tagged,
  text,
  word,
} from "./fields";

const value = either({ ...number(), isInModelUnits: true }, text);
const values = named(
  "studyValues",
  either(list(value, 1), object({ from: value, to: value, count }, { spacing: word("linear", "log") })),
);
const oneOrMore = either(text, ids);
const onMembers = { name: text, members: ids, group: text, every: word("beam", "column") };

const input = tagged("vary", {
  ...each(
    ["fixity", "end-stiffness", "end-joint"],
    object({ values }, { ...onMembers, ends: word("both", "start", "end") }),
  ),
  ...each(["section", "material"], object({ values }, onMembers)),
  support: object({ node: oneOrMore, component: word(...COMPONENTS), values }, { name: text }),
  temperature: object({ values }, { name: text }),
  load: object({ load: text, values }, { name: text }),
  property: either(
    ...Object.keys(PROPERTY_OWNERS).map((owner) =>
      object({ [owner]: oneOrMore, key: text, values }, { name: text, scale: flag }),
    ),
  ),
});

const output = object(
  { analysis: text },
  {
    ...each(["name", "read", "member", "node"], text),
    path: either(text, list(either(number(NOT_NEGATIVE), text))),
    absolute: flag,
  },
);

export const study = object({ inputs: list(input, 1), results: list(output, 1) });
