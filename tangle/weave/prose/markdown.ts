/** Parses a chapter's prose. Its chunks are read once, by the model, and only looked up here. */
import type { Token } from "markdown-it";
import { createMarkdown } from "../../read/markdown";
import { callouts } from "./callouts";
import { footnotes } from "./footnotes";
import { gitHubExtras } from "./github";
import { math } from "./math";
import { mentions } from "./mentions";
import { inlineLines, type Reading } from "./tokens";

export const markdown = createMarkdown({ linkify: true, typographer: true })
  // Quotes are curled, but `--` and `(c)` mean themselves in a book about programs.
  .disable("replacements")
  .use(inlineLines)
  .use(mentions)
  .use(math)
  .use(footnotes)
  .use(callouts)
  .use(gitHubExtras);

export function parseProse(reading: Reading): Token[] {
  return markdown.parse(reading.chapter.text, { reading });
}
