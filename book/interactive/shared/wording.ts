/** Sentences as data, so that a quoted character is never mistaken for a word, or for markup. */

export type Phrase = (string | { quoted: string })[];

export function quote(quoted: string): Phrase {
  return [{ quoted }];
}

/** A template tag that joins words, numbers and phrases. */
export function say(words: TemplateStringsArray, ...values: (Phrase | string | number)[]): Phrase {
  return words.flatMap((word, k): Phrase => {
    const value = values[k] ?? [];
    return [word, ...(Array.isArray(value) ? value : [String(value).replace(/^-/, "−")])];
  });
}

/** For a place that takes only text. */
export function plainly(phrase: Phrase): string {
  return phrase.map((part) => (typeof part === "string" ? part : `“${part.quoted}”`)).join("");
}

/** Sentences in a row. Those that are absent or empty leave no gap. */
export function sentences(...phrases: (Phrase | false | undefined)[]): Phrase {
  return phrases
    .flatMap((phrase) => (phrase && phrase.length > 0 ? [" ", ...phrase] : []))
    .slice(1);
}

export function plural(count: number, noun: string): string {
  return count === 1 ? noun : noun + (noun.endsWith("ch") ? "es" : "s");
}

export function counted(count: number, noun: string): string {
  return `${count} ${plural(count, noun)}`;
}

export function listed(items: (string | number)[]): string {
  return new Intl.ListFormat("en-GB").format(items.map(String));
}
