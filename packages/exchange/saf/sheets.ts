/** The sheets of SAF that describe a frame, with their columns. */
import type { Measure } from "./units";

export const DIRECTIONS = ["ux", "uy", "uz", "fix", "fiy", "fiz"] as const;
export const STIFFNESSES = ["X", "Y", "Z", "Fix", "Fiy", "Fiz"].map((name) => `Stiffness ${name}`);
export const FUNCTIONS = DIRECTIONS.map((name) => `Function ${name}`);
export const COORDINATES = ["X", "Y", "Z"].map((name) => `Coordinate ${name}`);
export const eccentricity = (axis: "Y" | "Z", end: "Beg" | "End", kind = "Analysis") =>
  `${kind} ${axis} Eccentricity of ${end} Node`;

/** A heading, with what it measures if it has a unit. One that ends in # is repeated, from 1 up. */
export type Column = string | readonly [heading: string, measure: Measure];

interface Layout {
  columns: readonly Column[];
  /** Columns that no force depends on, or that belong to rows which are left out by name. */
  passedOver?: readonly string[];
}

const measuring = (measure: Measure, ...headings: string[]) => headings.map((heading): Column => [heading, measure]);
const eccentricities = (kind: string) =>
  (["Y", "Z"] as const).flatMap((axis) => [eccentricity(axis, "Beg", kind), eccentricity(axis, "End", kind)]);

const RESTRAINTS = [
  ...DIRECTIONS,
  ...measuring("stiffness", ...STIFFNESSES.slice(0, 3)),
  ...measuring("rotationalStiffness", ...STIFFNESSES.slice(3)),
  ...FUNCTIONS,
];
const POSITION = ["Origin", "Coordinate definition", ...measuring("length", "Position x")];
const STRETCH = ["Coordinate definition", "Origin", ...measuring("length", "Start point", "End point")];
const pointLoad = (...values: Column[]): Layout => ({
  columns: [
    ...["Name", "Direction", "Force action", "Reference node", "Reference member", ...values],
    ...["Load case", "Coordinate system", ...POSITION, "Repeat (n)", ...measuring("length", "Delta x")],
  ],
  passedOver: ["Type"],
});
const lineLoad = (...values: Column[]): Layout => ({
  columns: [
    ...["Name", "Force action", "Distribution", "Direction", "Member", "Load case"],
    ...["Coordinate system", "Location", "Extent", ...STRETCH, ...values],
  ],
  passedOver: ["Type", "Member rib", "2D Member", "2D Member Region", "2D Member Opening", "Edge", "Internal edge"],
});

const layouts = {
  StructuralMaterial: {
    columns: [
      ...["Name", "Type", "Quality", ...measuring("density", "Unit mass")],
      ...[...measuring("stress", "E modulus", "G modulus"), "Poisson coefficient"],
      ...[...measuring("expansion", "Thermal expansion"), "Design properties"],
    ],
    passedOver: ["Subtype"],
  },
  StructuralCrossSection: {
    columns: [
      ...["Name", "Material", "Cross-section type", "Shape", ...measuring("size", "Parameters"), "Profile"],
      ...["Form code", ...measuring("area", "A"), ...measuring("inertia", "Iy", "Iz", "It")],
    ],
    passedOver: ["Description ID of the profile", "Iw", "Wply", "Wplz"],
  },
  CompositeShapeDef: { columns: ["Name", "Material name #", ...measuring("size", "Polygon contour #")] },
  StructuralPointConnection: { columns: ["Name", ...measuring("length", ...COORDINATES)] },
  StructuralCurveMember: {
    columns: [
      ...["Name", "Cross section", "Arbitrary definition", "Nodes", "Segments", "Begin node", "End node"],
      ...["Internal nodes", "LCS", ...measuring("roll", "LCS Rotation"), ...measuring("length", ...COORDINATES)],
      ...["System line", ...measuring("size", ...eccentricities("Analysis"), "Eccentricity ey", "Eccentricity ez")],
      ...["Layer", "Behaviour in analysis"],
    ],
    passedOver: ["Type", "Length", "Geometrical shape", "Color", ...eccentricities("Structural")],
  },
  StructuralPointSupport: {
    columns: ["Name", "Boundary condition", "Node", "Member", "Coordinate system", ...POSITION, ...RESTRAINTS],
    passedOver: ["Type"],
  },
  RelConnectsStructuralMember: { columns: ["Name", "Member", "Position", ...RESTRAINTS] },
  NonlinearFunction: {
    columns: ["Name", "Type", "Rotation function", "Positive end", "Negative end"],
    passedOver: ["Translation function"],
  },
  StructuralLoadGroup: { columns: ["Name", "Load group type", "Relation", "Load type"] },
  StructuralLoadCase: {
    columns: ["Name", "Action type", "Load group", "Load type", "Duration"],
    passedOver: ["Description"],
  },
  StructuralLoadCombination: {
    columns: ["Name", "Category", "National standard", "Type", "Load factor #", "Multiplier #", "Load case name #"],
    passedOver: ["Description"],
  },
  StructuralPointAction: pointLoad(...measuring("force", "Value", "Vector (X;Y;Z)")),
  StructuralPointMoment: pointLoad(...measuring("moment", "Value")),
  StructuralCurveAction: lineLoad(
    ...measuring("lineLoad", "Value 1", "Value 2", "Vector 1(X;Y;Z)", "Vector 2(X;Y;Z)"),
    ...measuring("size", "Eccentricity ey", "Eccentricity ez"),
  ),
  StructuralCurveMoment: lineLoad(...measuring("lineMoment", "Value 1", "Value 2")),
  StructuralCurveActionThermal: {
    columns: [
      ...["Name", "Force action", "Variation", "Member", "Load case", ...STRETCH],
      ...measuring("temperature", "deltaT", "TempL", "TempR", "TempT", "TempB"),
    ],
    passedOver: ["Member rib"],
  },
  StructuralPointSupportDef: {
    columns: [
      ...["Name", "Point support", "Direction", "Load case"],
      ...[...measuring("size", "Translation value"), ...measuring("rotation", "Rotation value")],
    ],
  },
} satisfies Record<string, Layout>;

export type SheetName = keyof typeof layouts;
export const SHEETS: Record<SheetName, Layout> = layouts;

export const headingOf = (column: Column) => (typeof column === "string" ? column : column[0]);

const measures = new Map(
  Object.entries(SHEETS).map(([sheet, { columns }]) => [
    sheet,
    new Map(columns.flatMap((column) => (typeof column === "string" ? [] : [column]))),
  ]),
);

export function measureOf(sheet: SheetName, heading: string): Measure | undefined {
  const own = measures.get(sheet);
  return own?.get(heading) ?? own?.get(heading.replace(/\d+$/, "#"));
}
