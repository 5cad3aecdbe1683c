import { useEffect, useState } from "react";

const MILLISECONDS = 200;

/** Whether something has been so for a moment. A quick preview then catches up with no flicker. */
export function useLasting(isSo: boolean): boolean {
  const [hasLasted, setLasted] = useState(false);
  if (!isSo && hasLasted) setLasted(false);
  useEffect(() => {
    const timer = isSo ? setTimeout(() => setLasted(true), MILLISECONDS) : undefined;
    return () => clearTimeout(timer);
  }, [isSo]);
  return isSo && hasLasted;
}
