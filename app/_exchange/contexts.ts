/** How any part of a page reaches its file dialogs, without loading them. */
import type { LucideIcon } from "lucide-react";
import { createContext } from "react";
import type { MenuEntry } from "../_ui/drop-menu";

/** Opens the Import dialog, which asks for a file if it is given none. */
export const StartImport = createContext<(file?: File) => void>(() => {
  throw new Error("This belongs inside <Importing>.");
});

export interface FileCommand extends MenuEntry {
  icon: LucideIcon;
  /** Saves a JSON file at once, with no dialog. */
  isDirect?: boolean;
}

/** For the Export menu and the palette. */
export const FileCommands = createContext<Record<"Import" | "Export", FileCommand[]>>({ Import: [], Export: [] });

export const REPORT_COMMAND = "Calculation report…";
