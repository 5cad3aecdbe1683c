/** Users' text as one word of Tcl. Nothing in it can end the word, substitute a command or break the line. */
export const tclText = (text: string) =>
  `"${text.replace(/[^\w .,:+=()/'-]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)}"`;

/** For a comment, which only the end of its line can leave, and a backslash before that can prolong. */
export const commentText = (text: string) => text.replace(/[\\\p{Control}\u2028\u2029]/gu, " ");

const tclNumber = (value: number) => String(Number(value.toPrecision(15)) + 0);

export type Word = string | number | readonly Word[];

/** Numbers, and words of our own: users' text must have been through `tclText`. */
export const command = (...words: Word[]): string =>
  words
    .map((word) => (typeof word === "string" ? word : typeof word === "number" ? tclNumber(word) : command(...word)))
    .filter(Boolean)
    .join(" ");
