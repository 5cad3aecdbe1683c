interface Props {
  title: string;
  detail: string;
  onClick: () => void;
}

/** One entry of a list in the inspector, which opens its form. */
export const ItemButton = ({ title, detail, onClick }: Props) => (
  <button
    type="button"
    onClick={onClick}
    className="-mx-2 mb-0 block w-[calc(100%+1rem)] rounded-md px-2 py-1 text-left hover:bg-wash"
  >
    {title} <span className="block text-xs text-muted">{detail}</span>
  </button>
);
