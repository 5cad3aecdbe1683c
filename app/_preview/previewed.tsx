import type { Checked } from "@fixity/editing";
import type { ReactNode } from "react";
import { usePreview, type Preview } from "./use-preview";

/** Solves each edit. An answer renders only what `children` makes anew, and not the page around it. */
export function Previewed({ document, model, children }: Checked & { children: (preview: Preview) => ReactNode }) {
  return children(usePreview(document, model));
}
