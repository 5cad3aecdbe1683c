import { useSyncExternalStore } from "react";

const never = () => () => {};

/** False on the server, and in the browser until the page's handlers are attached. */
export const useHydrated = () =>
  useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
