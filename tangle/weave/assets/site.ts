// What a script adds to a page. Each page reads in full without it.
import { addCopyButtons } from "./scripts/copy";
import { revealFoldedContent } from "./scripts/details";
import { addExpandButtons } from "./scripts/expand";
import { enableThemeSwitch, followReader } from "./scripts/frame";
import { explainNames } from "./scripts/names";
import { makeScrollersFocusable } from "./scripts/scrollers";
import { enableSearch } from "./scripts/search";

addCopyButtons();
addExpandButtons(document);
explainNames();
revealFoldedContent();
makeScrollersFocusable();
enableSearch();
enableThemeSwitch();
followReader();
