import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const tint = (colour: string, percent: number) => `color-mix(in srgb, var(--color-${colour}) ${percent}%, transparent)`;
const raised = { background: "var(--color-panel)", color: "var(--color-ink)", borderColor: "var(--color-edge)" };

export const codeTheme = [
  EditorView.theme({
    "&": { height: "100%", fontSize: "12.5px" },
    "&.cm-focused": { outline: "none" },
    ".cm-scroller": { fontFamily: "var(--font-mono)", lineHeight: "20px" },
    ".cm-content": { padding: "8px 0", outline: "none" },
    ".cm-cursor": { borderLeftColor: "var(--color-ink)" },
    ".cm-gutters": { background: "var(--color-panel)", color: "var(--color-muted)", border: "none" },
    ".cm-activeLine, .cm-activeLineGutter": { background: tint("muted", 8) },
    ".cm-selectionBackground": { background: `${tint("accent", 24)} !important` },
    ".cm-selectionMatch": { background: tint("accent", 12) },
    ".cm-searchMatch": { background: tint("caution", 25) },
    ".cm-lintRange-error": { backgroundColor: tint("danger", 14) },
    ".cm-placeholder": { color: "var(--color-muted)" },
    ".cm-tooltip, .cm-panels, .cm-textfield, .cm-button, .cm-foldPlaceholder": raised,
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.string, color: "var(--color-green)" },
      { tag: tags.number, color: "var(--color-blue)" },
      { tag: [tags.bool, tags.null], color: "var(--color-purple)" },
      { tag: [tags.separator, tags.brace, tags.squareBracket], color: "var(--color-muted)" },
    ]),
  ),
];
