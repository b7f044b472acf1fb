/** The native peer. It is no dependency: install it anywhere, and name that place in NODE_PATH. */
import { createRequire } from "node:module";

function load() {
  try {
    return createRequire(__filename)("stringzilla").default;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    console.error("StringZilla is not installed, so it is left out");
  }
}

const stringzilla = load();

/** Its best method for all matches, overlaps included, since its `find` takes no offset. */
export const stringzillaCount: ((text: Buffer, pattern: Buffer) => number) | undefined =
  stringzilla && ((text, pattern) => Number(stringzilla.count(text, pattern, true)));
