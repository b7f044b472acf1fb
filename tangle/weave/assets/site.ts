// What a script adds to a page. Each page reads in full without it.
import { addCopyButtons } from "./scripts/copy";
import { revealFoldedContent } from "./scripts/details";
import { addExpandButtons } from "./scripts/expand";
import { explainNames } from "./scripts/names";
import { makeScrollersFocusable } from "./scripts/scrollers";
import { enableSearch } from "./scripts/search";
import { followReader } from "./scripts/sidebar";
import { enableThemeSwitch } from "./scripts/theme";

addCopyButtons();
addExpandButtons(document);
explainNames();
revealFoldedContent();
makeScrollersFocusable();
enableSearch();
enableThemeSwitch();
followReader();
