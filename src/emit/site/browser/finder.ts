// From a query to the results that the dialog shows.
import { ranker } from "../../../lookup/ranking/engine.js";
import { loadIndex } from "../../../lookup/ranking/prose-index.js";
import { hasWords } from "../../../lookup/ranking/terms.js";
import { groupBy } from "../../../model/group-by.js";
import { FILES, SEARCH_GLOBAL } from "../layout.js";
import type { SearchData, SearchDocument } from "../search-shapes.js";

export interface Result {
  url: string;
  /** Absent where the result is a whole document. */
  name?: string;
  kind: string;
  summary: string;
  /** The one that `url` leads to, and then the others that define the name. */
  documents: SearchDocument[];
}

export type Finder = (query: string) => Result[];

const MOST_NAMES = 40;
const MOST_TITLES = 5;
/** Documents whose titles match are listed after this many names. */
const NAMES_BEFORE_TITLES = 5;

export async function loadFinder(): Promise<Finder> {
  const { documents, rows, index, glossary } = JSON.parse(await loadData()) as SearchData;
  const definitions = rows.map(([name, kind, summary, place, id = name]) => {
    const home = documents[place] as SearchDocument;
    return { name, kind, summary, id, home, title: home.title, status: home.status };
  });
  const rank = ranker(loadIndex(index), definitions, glossary);
  const here = documents.find(({ file }) => location.pathname.endsWith(`/${file}`));

  return (query) => {
    const hits = rank(query).flatMap(({ id }) => definitions[id] ?? []);
    const names = [...groupBy(hits, ({ name }) => name).values()]
      .slice(0, MOST_NAMES)
      .map((all) => {
        const { name, kind, summary, id, home } = all.find((each) => each.home === here) ?? all[0];
        const others = all.map((each) => each.home).filter((each) => each !== home);
        return { url: urlOf(home, id), name, kind, summary, documents: [home, ...others] };
      });
    const number = Number(/^\s*(?:srfi\W*)?(\d+)\s*$/i.exec(query)?.[1]);
    const numbered = documents.filter(({ srfi }) => srfi === number);
    const titled = documents
      .filter(({ srfi, title }) => srfi !== number && hasWords(title, query))
      .sort((a, b) => Number(b.status === "final") - Number(a.status === "final"));
    const whole = (home: SearchDocument): Result => {
      return { url: urlOf(home, ""), kind: "", summary: home.title, documents: [home] };
    };
    return [
      ...numbered.map(whole),
      ...names.slice(0, NAMES_BEFORE_TITLES),
      ...titled.slice(0, MOST_TITLES).map(whole),
      ...names.slice(NAMES_BEFORE_TITLES),
    ];
  };
}

/** A page that holds its own data has no other page, and may have been saved under any name. */
const isAlone = typeof dataOfPage() === "string";

function urlOf({ file }: SearchDocument, id: string): string {
  const fragment = `#${id.replace(/[\s"#%<>]/g, encodeURIComponent)}`;
  return isAlone ? fragment : file + (id && fragment);
}

function dataOfPage(): unknown {
  return Reflect.get(self, SEARCH_GLOBAL);
}

async function loadData(): Promise<string> {
  if (!isAlone) {
    await new Promise((onload, onerror) => {
      const script = document.createElement("script");
      document.head.append(Object.assign(script, { src: FILES.searchData, onload, onerror }));
    });
  }
  return String(dataOfPage());
}
