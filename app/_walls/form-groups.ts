/** The designer's form for a wall. */
import { asEntry, defined, type Entry } from "@fixity/editing";
import { choice, number, size, steel, type Field, type Group } from "../_joints/form/fields";
import { SHEATHING_NAMES } from "@/packages/views/walls/wording";

const force = (key: string, label: string, otherwise: string) => number(key, label, "force", otherwise);
const faces = choice("faces", "Faces", [1, 2], "1");
const channel = [
  size("web", "Web"),
  size("flange", "Flange"),
  size("lip", "Lip", "none"),
  size("thickness", "Thickness"),
  steel,
];
const curve = (key: string, label: string): Field => ({
  ...{ kind: "pairs", key: `curves.${key}`, label, measures: ["size", "force"] },
  otherwise: "A slip and a force on each line",
});

function sheathingStarter(type: unknown, material: unknown): Entry {
  if (type === "osb" || type === "plywood")
    return { type, thickness: type === "osb" ? "11.1 mm" : "11.9 mm", sheetWidth: "1220 mm" };
  if (type === "flat-steel") return { type, thickness: "0.76 mm", sheetWidth: "1220 mm", material };
  // K is left for the user: it belongs to one profile, and no value is a safe default.
  return { type, thickness: "0.7 mm", sheetWidth: "1000 mm", material, profile: { pitch: "250 mm", height: "40 mm" } };
}

function sheathingGroup(wall: Entry): Group {
  const { type, material = asEntry(wall.stud).material } = asEntry(wall.sheathing);
  const isBoard = type === "osb" || type === "plywood";
  const isCorrugated = type === "corrugated-steel";
  const profile = [
    ...[size("profile.pitch", "Rib pitch"), size("profile.height", "Rib height"), number("profile.K", "Constant K")],
    ...[1, 2, 3, 4].map((index) => number(`profile.alpha${index}`, `α${index}`, undefined, "1")),
    choice("profile.seams", "Seams at the", ["crest", "trough"], "crest"),
  ];
  return {
    title: "Sheathing",
    key: "sheathing",
    starter: sheathingStarter("flat-steel", material),
    fields: [
      {
        ...{ kind: "choice", key: "type", label: "Type", options: Object.entries(SHEATHING_NAMES) },
        reshape: (entry, next) => ({
          ...entry,
          sheathing: defined({ ...sheathingStarter(next, material), faces: asEntry(entry.sheathing).faces }),
        }),
      },
      size("thickness", "Thickness"),
      ...(isBoard ? [] : [steel]),
      ...(type === "plywood"
        ? [choice("species", "Species", ["douglas-fir", "canadian-softwood"], "canadian softwood")]
        : []),
      faces,
      choice("orientation", "Laid", ["vertical", "horizontal"], isCorrugated ? "horizontal" : "vertical"),
      size("sheetWidth", "Sheet width"),
      size("sheetLength", "Sheet length", "unbroken"),
      ...(isCorrugated ? profile : []),
    ],
  };
}

function screwGroups(wall: Entry): Group[] {
  const hasSheets = wall.sheathing !== undefined;
  const hasSeams = asEntry(wall.sheathing).type === "corrugated-steel";
  const where = <Item>(condition: boolean, ...items: Item[]) => (condition ? items : []);
  const spacings = [
    ...[
      size("edgeSpacing", "At edges"),
      size("fieldSpacing", "In the field"),
      size("trackSpacing", "At tracks", "as edges"),
    ],
    ...where(hasSeams, size("seamSpacing", "In seams", "as edges")),
    size("edgeDistance", "Edge distance", "12.7 mm"),
  ];
  return [
    {
      title: "Screws",
      key: "screws",
      fields: [
        size("diameter", "Diameter"),
        ...where(hasSheets, ...spacings),
        size("headDiameter", "Head", "not given"),
        force("shearStrength", "Shank in shear", "not given"),
      ],
    },
    {
      title: "Tested screws",
      key: "screws",
      fields: [
        ...where(hasSheets, force("strength", "Sheet to frame", "by the code")),
        ...where(hasSeams, force("seamStrength", "Seam", "by the code")),
        force("frameStrength", "Frame to frame", "by the code"),
        ...where(hasSheets, curve("sheet", "Curve, sheet to frame")),
        ...where(hasSeams, curve("seam", "Curve, seam")),
        curve("frame", "Curve, frame to frame"),
      ],
      note: "For each connection give its peak force, or its whole curve, or neither.",
    },
  ];
}

/** Before the openings, and after the analysis. */
export function wallGroups(wall: Entry): [Group[], Group[]] {
  const { material } = asEntry(wall.stud);
  const [screws, tested] = screwGroups(wall);
  const first = [
    { title: "Size", fields: [size("width", "Width"), size("height", "Height"), size("studSpacing", "Stud spacing")] },
    sheathingGroup(wall),
    screws,
  ];
  const rest: Group[] = [
    { title: "Studs", key: "stud", fields: channel },
    { title: "Tracks", key: "track", fields: channel },
    {
      title: "Straps",
      key: "straps",
      starter: { width: "100 mm", thickness: "1.09 mm", material, screws: 20 },
      fields: [
        ...[size("width", "Width"), size("thickness", "Thickness"), steel, faces],
        ...[number("screws", "Screws at an end"), number("holes", "Holes across", undefined, "1")],
      ],
    },
    {
      title: "Chords",
      key: "chords",
      fields: [
        choice("studs", "Studs", [1, 2], "2"),
        choice("arrangement", "Joined", ["back-to-back", "boxed"], "back to back"),
        size("screwSpacing", "Screwed every", "305 mm"),
        size("bucklingLength", "Buckling length", "to blocking"),
        force("localBuckling", "Local Pcr", "not checked"),
        force("distortionalBuckling", "Distortional Pcr", "not checked"),
      ],
      note: "The two elastic buckling loads are the whole chord's, as from a finite-strip program.",
    },
    {
      title: "Hold-downs",
      key: "holdDowns",
      fields: [
        choice("at", "At the", ["ends", "segments"], "ends"),
        number("stiffness", "Stiffness", "slip", "10 kN/mm"),
        size("offset", "Offset", "0"),
        force("strength", "Design strength", "not checked"),
        force("rodStrength", "Of its rod", "not checked"),
        number("screws", "Screws", undefined, "not checked"),
      ],
    },
    {
      title: "Shear anchors",
      key: "anchors",
      fields: [
        force("strength", "Design strength", "not checked"),
        number("stiffness", "In uplift", "slip", "1 kN/mm"),
      ],
    },
    {
      title: "Blocking",
      key: "blocking",
      starter: { rows: 1 },
      fields: [number("rows", "Rows", undefined, "1"), size("screwSpacing", "Sheet screws at", "none")],
    },
    tested,
    {
      title: "Assumptions",
      fields: [
        choice("coldWork", "Cold work", ["roll-formed", "pressed"], "ignored"),
        {
          ...{ kind: "choice", key: "kappa", label: "Fitted factor κ", otherwise: "on" },
          options: [
            [true, "on"],
            [false, "off"],
          ],
        },
        choice("tracks", "Tracks", ["rigid", "flexible"], "automatic"),
      ],
      note: "κ and the tracks matter to the finite-element model alone, and κ only with flat sheet.",
    },
  ];
  return [first, rest];
}

export const openingFields = (type: unknown): Field[] => [
  size("x", "From the left"),
  size("width", "Width"),
  size("height", "Height"),
  ...(type === "window" ? [size("sill", "Sill")] : []),
];
