/** The app's light colours, and the type sizes, in points. */
export const COLOURS = {
  ink: "#1a1f29",
  muted: "#5b6575",
  ghost: "#aab2bf",
  edge: "#ced3dc",
  line: "#e4e7ec",
  wash: "#f0f2f5",
  white: "#ffffff",
  steel: "#a3afc0",
  accent: "#1f4796",
  good: "#0b7457",
  caution: "#935c00",
  danger: "#c0301c",
  blue: "#0072b2",
  orange: "#bd5200",
  green: "#007d5b",
  purple: "#a1457f",
} as const;

export const BAND_COLOURS = ["#2f62b3", "#559dd0", "#92c2cc", "#e3b93c", "#ee8433", "#d63a2a", "#8a0f35"];

export const LEVELS = {
  good: { word: "Good", colour: COLOURS.good, wash: "#ecf7f3" },
  neutral: { word: "Result", colour: COLOURS.muted, wash: COLOURS.wash },
  caution: { word: "Caution", colour: COLOURS.caution, wash: "#fff9ea" },
  danger: { word: "Danger", colour: COLOURS.danger, wash: "#fdf0ed" },
} as const;

export interface Style {
  size: number;
  face?: "regular" | "bold" | "italic";
  colour?: string;
}

export const STYLES = {
  chapter: { size: 16, face: "bold", colour: COLOURS.accent },
  section: { size: 11.5, face: "bold" },
  title: { size: 9, face: "bold" },
  body: { size: 9 },
  cell: { size: 7.8 },
  strong: { size: 7.8, face: "bold" },
  note: { size: 7.5, colour: COLOURS.muted },
} as const satisfies Record<string, Style>;

/** The wider left margin leaves room for binding. Header and footer stand in the top and bottom ones. */
export const MARGINS = { left: 58, right: 42, top: 66, bottom: 60 };
export const GUTTER = 16;
