/** Nominal strengths of the AISI standards, in lb/ft, for one face. */
import type { WallDesignBasis } from "@fixity/model";

/** In mm: the spacings of edge screws that the tables have a column for. */
export const COLUMNS = [152.4, 101.6, 76.2, 50.8];
/** Framing: each designation in mil, and its thickness in mm. */
export const MILS = [
  [33, 0.838],
  [43, 1.092],
  [54, 1.372],
  [68, 1.727],
] as const;

export interface TableRow {
  /** Of the sheathing, in mm. */
  thickness: number;
  mostSlender: 2 | 4;
  /** The thinnest and the thickest framing, in mil. */
  framing: [number, number];
  /** One for each of COLUMNS. 0 is not permitted. */
  strengths: number[];
  needs: ("No. 10 screws" | "blocking" | "strands across the studs")[];
}

const row = (
  thickness: number,
  mostSlender: 2 | 4,
  framing: number | [number, number],
  strengths: number[],
  ...needs: TableRow["needs"]
): TableRow => ({
  ...{ thickness, mostSlender, strengths, needs },
  framing: typeof framing === "number" ? [framing, Infinity] : framing,
});

// S213 shows this row with 33 mil studs. The later standards ask for 43, and that is kept for all.
const SHEET_27_ON_43 = row(0.686, 4, 43, [0, 1000, 1085, 1170]);
const THICK_SHEETS = [
  row(0.762, 4, 43, [910, 1015, 1040, 1070]),
  row(0.762, 4, 43, [0, 0, 0, 1355], "blocking", "No. 10 screws"),
  row(0.838, 4, 43, [1055, 1170, 1235, 1305]),
  row(0.838, 4, 43, [0, 0, 0, 1505], "blocking", "No. 10 screws"),
  row(0.838, 4, 54, [0, 0, 0, 1870]),
  row(0.838, 4, 54, [0, 0, 0, 2085], "blocking", "No. 10 screws"),
];
const STEEL_S213_WIND = [row(0.457, 2, 33, [485, 0, 0, 0]), SHEET_27_ON_43];
const STEEL_S213_EARTHQUAKE = [row(0.457, 2, 33, [390, 0, 0, 0]), SHEET_27_ON_43];
const OSB_WIND = [
  row(11.1, 2, 33, [910, 1410, 1735, 1910]),
  row(11.1, 2, 33, [1020, 0, 0, 0], "strands across the studs"),
  row(11.1, 4, 33, [0, 1025, 1425, 1825]),
];
const BOARDS_EARTHQUAKE = {
  plywood: [
    row(11.9, 4, [33, 43], [780, 990, 0, 0]),
    row(11.9, 2, [43, 54], [890, 1330, 1775, 2190]),
    row(11.9, 2, [68, 68], [890, 1330, 1775, 2190], "No. 10 screws"),
  ],
  osb: [
    row(11.1, 4, [33, 33], [700, 915, 0, 0]),
    row(11.1, 4, [43, 54], [825, 1235, 1545, 2060]),
    row(11.1, 2, [54, 54], [940, 1410, 1760, 2350]),
    row(11.1, 2, [68, 68], [1232, 1848, 2310, 3080], "No. 10 screws"),
  ],
};

export type TabulatedSheathing = "flat-steel" | "osb" | "plywood";
type Tables = Record<TabulatedSheathing, TableRow[]>;

export const TABLES: Record<WallDesignBasis["edition"], Record<WallDesignBasis["action"], Tables>> = {
  S213: {
    wind: { "flat-steel": STEEL_S213_WIND, osb: OSB_WIND, plywood: [row(11.9, 2, 33, [1065, 0, 0, 0])] },
    earthquake: { "flat-steel": STEEL_S213_EARTHQUAKE, ...BOARDS_EARTHQUAKE },
  },
  S240: {
    wind: {
      "flat-steel": [
        ...STEEL_S213_WIND,
        row(0.686, 4, 33, [645, 710, 780, 845]),
        row(0.762, 4, 33, [795, 960, 1005, 1055]),
        row(0.838, 4, 33, [1035, 1145, 1225, 1300]),
        ...THICK_SHEETS,
      ],
      osb: OSB_WIND,
      plywood: [row(11.9, 2, 43, [1065, 1410, 1735, 1910])],
    },
    earthquake: {
      "flat-steel": [...STEEL_S213_EARTHQUAKE, row(0.686, 4, 33, [647, 710, 778, 845]), ...THICK_SHEETS],
      ...BOARDS_EARTHQUAKE,
    },
  },
};
