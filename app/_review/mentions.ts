interface Named {
  id: string;
  name: string;
}

const escaped = (text: string) => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

/** The text in pieces, of which every second one is a mention. Of two names that fit, the longer is meant. */
export function splitAtMentions(text: string, people: Named[]): string[] {
  if (people.length === 0) return [text];
  const names = people.map(({ name }) => name).sort((a, b) => b.length - a.length);
  return text.split(new RegExp(`(?<![\\p{L}\\p{N}])(@(?:${names.map(escaped).join("|")}))(?![\\p{L}\\p{N}])`, "u"));
}

export function mentionedIn(text: string, people: Named[]): string[] {
  const mentions = splitAtMentions(text, people).filter((_, index) => index % 2);
  return people.filter(({ name }) => mentions.includes(`@${name}`)).map(({ id }) => id);
}
