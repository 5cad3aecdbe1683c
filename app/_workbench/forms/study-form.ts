import { asEntry, type Entry } from "@fixity/editing";
import { STUDY_LIMITS } from "@fixity/model";
import type { Bench } from "../bench";
import { button, heading, type Fields } from "../fields/field";
import type { AnalysisKind } from "./analysis-fields";
import { inputFields, inputStarter } from "./study-inputs";
import { readable, resultFields, resultStarter } from "./study-results";

const listIn = (values: Entry, key: string): Entry[] => (Array.isArray(values[key]) ? values[key].map(asEntry) : []);
const setting = (key: string, list: Entry[]) => ({ set: (all: Entry) => ({ ...all, [key]: list }) });

const hasOnlyWalls = ({ model }: Bench) => model.walls.size > 0 && model.members.size === 0;

const INPUTS = [
  ["Input", undefined],
  ["Second input", "Each of its values is a line of the chart."],
] as const;

export const STUDY_KIND: AnalysisKind = {
  title: "Study",
  about: "Varies one or two inputs, and charts the results of other analyses against them.",
  starter: (bench) => ({
    inputs: [inputStarter(hasOnlyWalls(bench) ? "wall property" : "fixity", bench)],
    results: readable(bench)
      .slice(0, 1)
      .map((id) => resultStarter(id, bench)),
  }),
  fields(values, bench): Fields {
    const [inputs, results] = [listIn(values, "inputs"), listIn(values, "results")];
    const analyses = readable(bench);
    const second = () =>
      inputStarter(hasOnlyWalls(bench) ? "wall property" : inputs.at(0)?.vary === "load" ? "fixity" : "load", bench);
    const another = () => resultStarter(String(results.at(-1)?.analysis ?? analyses[0]), bench);
    return [
      ...inputs.flatMap((input, index) => [
        heading(INPUTS[index][0], INPUTS[index][1]),
        ...inputFields(input, ["inputs", index], bench),
      ]),
      inputs.length < 2
        ? button("inputs", "Add a second input", setting("inputs", [...inputs, second()]))
        : button("inputs", "Remove the second input", setting("inputs", inputs.slice(0, 1))),
      analyses.length === 0 &&
        heading("Results", "A study reads other analyses. Add one first, such as Static or Buckling."),
      ...results.flatMap((result, index) => [
        heading(`Result ${index + 1}`),
        ...resultFields(result, ["results", index], bench),
        results.length > 1 &&
          button(["results", index], `Remove result ${index + 1}`, setting("results", results.toSpliced(index, 1))),
      ]),
      analyses.length > 0 &&
        results.length < STUDY_LIMITS.results &&
        button("results", "Add a result", setting("results", [...results, another()])),
    ];
  },
};
