import { useCallback, useState } from "react";

/** An element's size in pixels, once it is known, and the `ref` that watches it. */
export function useSize() {
  const [size, setSize] = useState<{ width: number; height: number }>();
  const watch = useCallback((element: HTMLDivElement) => {
    const observer = new ResizeObserver(([{ contentRect }]) => setSize(contentRect));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [size, watch] as const;
}
