// The names that the pages, the script and the style sheet agree on.

/** A document's file has no underscore in its name, so none can take the place of these. */
export const FILES = {
  home: "index.html",
  names: "name_index.html",
  script: "assets/site.js",
  style: "assets/site.css",
  searchData: "assets/search-data.js",
};

/** The site's own ids share each page with those of a document. */
export const IDS = {
  main: "srfidoc-main",
  sidebar: "srfidoc-sidebar",
  results: "srfidoc-results",
};

/** The global that the search data is put in. A page at `file://` can load scripts, but no JSON. */
export const SEARCH_GLOBAL = "srfidocSearchData";
