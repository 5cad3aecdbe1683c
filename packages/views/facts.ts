export type Fact = [name: string, value: string | number];

/** Named figures that belong together. One that does not apply is false. */
export interface FactList {
  title: string;
  facts: (Fact | false | undefined)[];
  note?: string | false | null;
}
