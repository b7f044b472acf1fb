/** Checks the types of the code that runs in Node, and of the code that runs in a browser. */
import { programFor, typesAreSound } from "./compiler";
import { must } from "./steps";

must(typesAreSound(programFor("tsconfig.json"), programFor("tsconfig.browser.json")));
