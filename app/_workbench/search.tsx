import { Command } from "cmdk";

/** The look of a searchable list. */
export const SEARCH_CLASSES = {
  list: "max-h-[52vh] overflow-y-auto [&_[cmdk-group-heading]]:px-2 [&_[cmdk-group-heading]]:pt-2 [&_[cmdk-group-heading]]:text-xs [&_[cmdk-group-heading]]:text-muted",
  item: "flex h-7 cursor-pointer items-center rounded-md px-2 aria-selected:bg-accent/12",
};

export const SearchInput = (props: { value: string; placeholder: string; onValueChange: (text: string) => void }) => (
  <Command.Input
    {...props}
    // React's autoFocus acts before the dialog is open, and leaves no attribute for the dialog to find.
    ref={(input) => input?.setAttribute("autofocus", "")}
    className="mb-2 h-9 w-full rounded-md border border-edge bg-panel px-2.5"
  />
);
