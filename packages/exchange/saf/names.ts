/** Hands out names that differ from each other and from those that are taken already. */
export class FreeNames {
  private readonly taken: Set<string>;
  private readonly counts = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    this.taken = new Set(taken);
  }

  /** `wanted` itself, or else the first free one of `wanted-1`, `wanted-2`, … */
  take(wanted: string): string {
    let [name, count] = [wanted, this.counts.get(wanted) ?? 0];
    while (this.taken.has(name)) name = `${wanted}-${++count}`;
    this.counts.set(wanted, count);
    this.taken.add(name);
    return name;
  }
}
