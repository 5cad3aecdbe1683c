import { BOLT_GRADES, BOLT_SIZES, type JointParts } from "@fixity/model";
import { choice, member, number, size, steel, type Field, type Group } from "./fields";

const thickness = size("thickness", "Thickness");
const width = size("width", "Width");
const gap = size("gap", "Gap to the beam");
const bolt = [choice("size", "Size", BOLT_SIZES), choice("grade", "Grade", BOLT_GRADES)];
const pairs = [...bolt, size("gauge", "Gauge")];
const washer = size("washer", "Washer diameter", "standard");
const boltExtras = [washer, size("length", "Stretching length", "auto")];
const rows = (key: string, label: string, otherwise?: string): Field => ({
  kind: "list",
  measure: "size",
  ...{ key, label, otherwise },
});
const method = choice("method", "T-stub method", [1, 2], "1");
const alpha = number("alpha", "α from the chart", undefined, "formula");
const [beam, column] = [member("beam"), member("column")];

const simplePlate = (title: string, key: string): Group => ({
  title,
  key,
  fields: [thickness, steel],
  starter: { thickness: "12 mm", material: "S275" },
});

const welds: Group = {
  title: "Welds",
  key: "welds",
  note: "Throats of double fillets.",
  fields: [size("flange", "Flange"), size("web", "Web"), size("compressionFlange", "Bottom flange", "as flange")],
};

const boltedPlate: Group[] = [
  {
    title: "Plate",
    key: "plate",
    fields: [thickness, width, size("above", "Above the beam", "0"), size("below", "Below the beam", "0"), steel],
  },
  {
    title: "Bolts",
    key: "bolts",
    note: "Rows are measured down from the top of the beam. Part them with semicolons.",
    fields: [...pairs, rows("tensionRows", "Tension rows"), rows("shearRows", "Shear rows", "none"), ...boltExtras],
  },
  welds,
];

export const SLAB = { area: "905 mm2", fsk: "500 MPa", height: "90 mm", studs: { count: 6, length: "900 mm" } };

const slab: Group = {
  title: "Slab",
  key: "slab",
  fields: [
    number("area", "Area of bars", "area"),
    number("fsk", "fsk", "stress"),
    size("height", "Bars above the beam"),
    number("studs.count", "Studs"),
    size("studs.length", "Hogging length"),
    number("studs.stiffness", "Stud stiffness", "slip", "standard"),
  ],
};

const onColumn = (...settings: Field[]): Group[] => [
  beam,
  column,
  {
    title: "Stiffeners",
    key: "stiffeners",
    fields: [
      thickness,
      size("width", "Width of one"),
      size("weld", "Weld"),
      choice("at", "At", ["top", "bottom", "both"], "both"),
      { kind: "flag", key: "diagonal", label: "Diagonal" },
      steel,
    ],
    starter: { thickness: "15 mm", width: "90 mm", weld: "6 mm", material: "S275" },
  },
  {
    title: "Doubler",
    key: "doubler",
    fields: [
      thickness,
      width,
      choice("sides", "Sides", [1, 2], "1"),
      choice("weld", "Weld", ["fillet", "butt"], "fillet"),
      steel,
    ],
    starter: { thickness: "10 mm", width: "160 mm", material: "S275" },
  },
  {
    title: "Conditions",
    note: "With β on auto, a run takes it from the frame’s moments; this page takes 1.",
    fields: [
      number("beta", "β", undefined, "auto"),
      size("columnTop", "Column’s top above", "runs on"),
      number("columnStress", "Web stress", "stress", "kwc = 1"),
      ...settings,
    ],
  },
];

const angles = (title: string, key: string): Group => ({
  title,
  key,
  fields: [{ kind: "name", of: "angle", key: "section", label: "Section" }, size("length", "Length"), gap, steel],
});

const webBolts: Group = {
  title: "Bolts",
  key: "bolts",
  fields: [...bolt, number("count", "Count"), size("pitch", "Pitch"), size("eccentricity", "From the column"), washer],
};

export const PARTS_FORMS: Record<JointParts["type"], Group[]> = {
  "end-plate": [
    ...boltedPlate,
    ...onColumn(method, alpha),
    simplePlate("Backing plates", "backingPlates"),
    { ...slab, starter: SLAB },
  ],
  welded: [welds, ...onColumn()],
  splice: [
    ...boltedPlate,
    beam,
    simplePlate("Other plate", "otherPlate"),
    { title: "Method", fields: [method, alpha] },
  ],
  "flange-cleats": [
    angles("Cleats", "cleats"),
    {
      title: "Bolts",
      key: "bolts",
      note: "Rows are measured from the angle’s heel. Part them with semicolons.",
      fields: [
        ...pairs,
        size("columnRow", "Row in the column"),
        rows("beamRows", "Rows in the beam"),
        { kind: "flag", key: "preloaded", label: "Preloaded" },
        ...boltExtras,
      ],
    },
    ...onColumn(method),
  ],
  "contact-plate": [
    { title: "Plate", key: "plate", fields: [thickness, size("height", "Height"), steel] },
    slab,
    ...onColumn(),
  ],
  base: [
    { title: "Plate", key: "plate", fields: [thickness, width, size("length", "Length"), steel] },
    { title: "Anchors", key: "anchors", fields: [...pairs, size("offset", "Outside the flange"), ...boltExtras] },
    {
      title: "Concrete",
      key: "concrete",
      fields: [
        number("fck", "fck", "stress"),
        size("grout", "Grout"),
        number("kj", "kj", undefined, "1"),
        number("E", "E", "stress", "from fck"),
      ],
    },
    { ...welds, fields: welds.fields.with(2, size("compressionFlange", "Other flange", "as flange")) },
    column,
    {
      title: "Conditions",
      note: "On auto, a run takes the force from the frame; this page takes 0.",
      fields: [number("axialForce", "Compression", "force", "auto")],
    },
  ],
  "web-angles": [angles("Angles", "angles"), webBolts, beam, column],
  "fin-plate": [
    { title: "Plate", key: "plate", fields: [thickness, size("length", "Length"), width, gap, steel] },
    webBolts,
    { title: "Weld", fields: [size("weld", "Throat")] },
    beam,
  ],
};
