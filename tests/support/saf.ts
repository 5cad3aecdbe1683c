/** SAF workbooks made by hand, as another program would write them. */
import { expect } from "vitest";
import { run } from "@fixity/engine";
import { UnreadableFile } from "@fixity/exchange";
import { importSaf } from "@/packages/exchange/saf";

/** In kN and m. */
export const [E, G, A, Iy, Iz, It] = [210e6, 80e6, 5e-3, 8e-5, 6e-6, 2e-7];
export const L = 4;

const SIX = ["ux", "uy", "uz", "fix", "fiy", "fiz"];
export const held = (changes = {}) => ({ ...Object.fromEntries(SIX.map((name) => [name, "Rigid"])), ...changes });
export const point = ([x, y, z]) => ({ "Coordinate X": x, "Coordinate Y": y, "Coordinate Z": z });
export const nodes = (places) => Object.entries(places).map(([Name, place]) => ({ Name, ...point(place) }));
export const support = (Node, changes = {}) => ({ Name: `S${Node}`, Node, ...held(changes) });
export const hinge = (Position, changes = {}) => ({ Name: "H", Member: "B", Position, ...held(changes) });

export const member = (changes = {}) => ({
  ...{ Name: "B", "Cross section": "CS", Nodes: "N1;N2", Segments: "Line", LCS: "z by vector", ...point([0, 0, 1]) },
  ...changes,
});
export const material = (changes = {}) => ({
  ...{ Name: "Steel", Type: "Steel", Quality: "Steel", "Unit mass": 7850 },
  ...{ "E modulus": 210000, "G modulus": 80000, "Thermal expansion": 1.2e-5, ...changes },
});
export const section = (values) => ({ Name: "CS", Material: "Steel", "Cross-section type": "Manufactured", ...values });
export const atNode = (Direction, Value, node = "N2") => ({
  ...{ Name: "F", "Force action": "In node", "Reference node": node, Direction, Value, "Load case": "LC" },
});
export const onBeam = (changes) => ({
  ...{ Name: "P", "Force action": "On beam", "Reference member": "B", "Load case": "LC", Direction: "Z" },
  ...{ "Coordinate system": "Global", Origin: "From start", "Coordinate definition": "Absolute", ...changes },
});
export const lineLoad = (changes) => ({
  ...{ Name: "Q", "Force action": "On beam", Distribution: "Uniform", Direction: "Z", Member: "B", "Load case": "LC" },
  ...{ "Coordinate system": "Global", Location: "Length", "Coordinate definition": "Relative", Origin: "From start" },
  ...{ Extent: "Full", "Start point": 0, "End point": 1, ...changes },
});

/** A cantilever B along X, fixed at N1, unless `sheets` replaces a part of it. */
export function workbook({ Model = {}, ...sheets } = {}) {
  const settings = {
    ...{ "SAF Version": "2.2.0", "Global coordinate system": "Z vertical", "LCS of cross-section": "ZYX" },
    ...{ "System of units": "Metric", "National code": "EC-Standard-EN", ...Model },
  };
  const all = {
    StructuralMaterial: [material()],
    StructuralCrossSection: [section({ Profile: "Girder", A, Iy, Iz, It })],
    StructuralPointConnection: nodes({ N1: [0, 0, 0], N2: [L, 0, 0] }),
    StructuralCurveMember: [member()],
    StructuralPointSupport: [support("N1")],
    StructuralLoadGroup: [{ Name: "LG", "Load group type": "Permanent", Relation: "Standard" }],
    StructuralLoadCase: [{ Name: "LC", "Action type": "Permanent", "Load group": "LG", "Load type": "Others" }],
    ...sheets,
  };
  const tables = Object.entries(all).map(([name, rows]) => {
    const headings = [...new Set(rows.flatMap(Object.keys))];
    return { name, rows: [headings, ...rows.map((row) => headings.map((heading) => row[heading] ?? null))] };
  });
  return [{ name: "Model", rows: Object.entries(settings) }, ...tables];
}

/** The result of the analysis that the import adds for load case LC, with the import itself. */
export async function solved(sheets) {
  const imported = importSaf(workbook(sheets));
  const { LC } = (await run(imported.document)).analyses;
  expect(LC.error).toBeUndefined();
  return { ...LC, ...imported };
}

export const needingConsent = (notes) =>
  notes.filter(({ changesForces }) => changesForces).map(({ message }) => message);

export function faultsOf(grids) {
  try {
    importSaf(grids);
  } catch (error) {
    if (error instanceof UnreadableFile) return error.faults;
    throw error;
  }
  throw new Error("The workbook was imported.");
}
