import { situationsOf, type Model } from "@fixity/model";

/** The load that the model's analyses take first, or else its first combination or load case. */
export function firstLoadOf(model: Model): string | undefined {
  const used = [...model.analyses.values()].flatMap((analysis) =>
    "loads" in analysis ? analysis.loads : ("load" in analysis && analysis.load) || [],
  );
  return situationsOf(model, [...used, ...model.combinations.keys(), ...model.loadCases.keys()])[0]?.load;
}
