/** What runs in the page's worker, with the reader's edits in place of the book's code. */
export { record } from "../../drawing/automaton/record";
