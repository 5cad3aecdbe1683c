import { idsIn } from "@fixity/editing";
import { choice, coded } from "../fields/field";
import { ID_LIST, loadField, loadIds, ORDER, swayFields, type AnalysisKind } from "./analysis-fields";

export const COMPARISON_KIND: AnalysisKind = {
  title: "Joints compared",
  about: "The frame with its joints pinned, at half, as designed, at twice and rigid; or with each of several joints.",
  starter: (bench) => ({ load: loadIds(bench).at(0), order: 2, imperfections: { direction: "x" } }),
  fields(values, bench) {
    const spectra = [...bench.model.analyses].flatMap(([id, { type }]) => (type === "spectrum" ? id : []));
    return [
      loadField(bench),
      ORDER,
      coded(
        "joints",
        "Joints",
        { ...ID_LIST, suggestions: idsIn(bench, "joints") },
        {
          placeholder: "½ to 2 × as stiff",
          hint: "The frame’s joint and those to try in its place, parted by semicolons.",
        },
      ),
      choice("earthquake", "Earthquake", [[undefined, "None"], ...spectra], {
        hint: spectra.length ? undefined : "Add a response spectrum to compare periods and drifts.",
      }),
      ...swayFields(values, bench.model),
    ];
  },
};
