import type { WithPanels } from "@fixity/engine";
import { createContext } from "react";

/** The result on show, so that every drawing of it can say how hard its walls work. */
export const PanelResults = createContext<WithPanels["wallPanels"]>(undefined);
