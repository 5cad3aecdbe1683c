import { useState } from "react";
import { amend, useAddress, type Address } from "../_project/address";

type Options = Pick<Address, "look" | "axes">;

/** How the members are drawn: in the address for a linked drawing, else for this drawing alone. */
export function useViewOptions(linked: boolean): [Options, (changes: Options) => void] {
  const { address } = useAddress();
  const [own, setOwn] = useState<Options>({});
  return linked ? [address, amend] : [own, (changes) => setOwn({ ...own, ...changes })];
}
