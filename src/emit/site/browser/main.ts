// The script of every page. A page reads without it.
import { setUpCopying } from "./copy.js";
import { setUpFilters } from "./filters.js";
import { setUpScrolling } from "./scrolling.js";
import { setUpSearch } from "./search-dialog.js";
import { setUpSidebar } from "./sidebar.js";
import { restoreTheme, setUpThemeSwitch } from "./theme.js";

document.documentElement.classList.add("has-script");
restoreTheme();

addEventListener("DOMContentLoaded", () => {
  setUpSearch();
  setUpThemeSwitch();
  setUpCopying();
  setUpFilters();
  setUpSidebar();
  setUpScrolling();
});
