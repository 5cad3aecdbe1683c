import { plainSigns } from "./numerals";

/** Strings and comments are matched too, so that what stands in them is passed over. */
const TOKENS = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)|[\u2212\u2013\u00A0\u2009\u202F\uFEFF]/g;

/** With a plain minus or space for each typographic one between the values. Every offset stays as it was. */
export const plainJson = (text: string) =>
  /[\u2212\u2013\u00A0\u2009\u202F\uFEFF]/.test(text)
    ? text.replace(TOKENS, (token) => (token.length > 1 ? token : plainSigns(token) || " "))
    : text;
