import { INPUT_CLASS } from "./field";

interface Props {
  label: string;
  placeholder: string;
  text: string;
  onType: (text: string) => void;
}

/** For a list that the server searches, which takes up to 200 characters. */
export const SearchBox = ({ label, placeholder, text, onType }: Props) => (
  <input
    type="search"
    aria-label={label}
    placeholder={placeholder}
    maxLength={200}
    value={text}
    onChange={({ target }) => onType(target.value)}
    className={`${INPUT_CLASS} w-56`}
  />
);
