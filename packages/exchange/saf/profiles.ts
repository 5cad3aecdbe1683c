/** A catalogue's name as other programs spell it: "HE200A", "HFLeq75x75x7", "SHS150/150/8.0", "IPE 300 | DIN 1025". */
import { catalogueSection, SECTION_NAMES, type Shape } from "@fixity/model";
import type { System } from "./units";

const FAMILIES: [RegExp, string][] = [
  [/^(HFLEQ|HFLUE|LEQ|L)(?=\d)/, "L"],
  [/^([HC]F)?(SHS|QRO)(?=\d)/, "SHS"],
  [/^([HC]F)?(RHS|RRO)(?=\d)/, "RHS"],
  [/^([HC]F)?(CHS|RO)(?=\d)/, "CHS"],
  [/^(UNP|U)(?=\d+$)/, "UPN"],
  [/^IPBL(?=\d+$)/, "HEA"],
  [/^IPBV(?=\d+$)/, "HEM"],
  [/^IPB(?=\d+$)/, "HEB"],
];
/** In millimetres. A smaller first dimension is likelier to be inches. */
const SMALLEST = 20;

export interface Profile {
  shape: Shape;
  /** Its name in our catalogue, if it is there. */
  catalogue?: string;
  isColdFormed: boolean;
}

const firstSize = (name: string) => /\d+/.exec(name)?.[0];

/** The catalogue's own spelling. */
export function catalogueName(name: string): string | undefined {
  const shape = catalogueSection(name)?.shape;
  // Looking a section up works out its properties, so only those of its size are tried.
  return (
    shape && SECTION_NAMES.find((own) => firstSize(own) === firstSize(name) && catalogueSection(own)?.shape === shape)
  );
}

function shapeFrom(family: string, millimetres: number[], isColdFormed: boolean): Shape | undefined {
  const sizes = millimetres.map((size) => size / 1000);
  const t = sizes[sizes.length - 1];
  if (family === "CHS") return sizes.length === 2 ? { shape: "CHS", d: sizes[0], t } : undefined;
  if (sizes.length !== 3 && (sizes.length !== 2 || family === "RHS")) return undefined;
  const [h, b] = [sizes[0], sizes[sizes.length - 2]];
  if (family === "L") return { shape: "angle", h, b, t, r: t, r2: t / 2 };
  // The corner radii that EN 10219-2 and EN 10210-2 calculate with.
  const r = (!isColdFormed ? 1.5 : t <= 0.006 ? 2 : t <= 0.01 ? 2.5 : 3) * t;
  return { shape: "RHS", h, b, t, r, r2: isColdFormed ? r - t : t };
}

export function profileNamed(written: string, system: System): Profile | undefined {
  const isColdFormed = /^\s*CF|10219|cold/i.test(written);
  const bare = written
    .split("|")[0]
    .toUpperCase()
    .replace(/\([^()]*\)|[\s_-]/g, "")
    .replace(/[/×*]/g, "X")
    .replace(/,/g, ".");
  const name = FAMILIES.reduce((text, [spelt, ours]) => text.replace(spelt, ours), bare).replace(
    /^RHS([\d.]+)X\1X/,
    "SHS$1X$1X",
  );
  const catalogue = isColdFormed ? undefined : catalogueName(name);
  const listed = catalogue && catalogueSection(catalogue)?.shape;
  if (listed) return { shape: listed, catalogue, isColdFormed };

  const [, family, sizes = ""] = /^(L|SHS|RHS|CHS)([\d.X]+)$/.exec(name) ?? [];
  const millimetres = sizes.split("X").map(Number);
  if (system !== "Metric" || !(millimetres[0] >= SMALLEST) || !millimetres.every((size) => size > 0)) return undefined;
  const shape = shapeFrom(family, millimetres, isColdFormed);
  return shape && { shape, isColdFormed };
}
