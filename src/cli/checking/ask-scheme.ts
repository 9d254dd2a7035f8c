// The libraries of a running Scheme: each SRFI is imported, to see which of its names are bound.
import { availableParallelism } from "node:os";
import { SrfidocError } from "../../model/error.js";
import { parseLibraryName } from "../../model/library-name.js";
import { type Library, libraryOfNames } from "../../ports/library.js";
import { sourceFromText } from "../../read/source.js";
import { homesOf, mainLibrary } from "../../spec/homes.js";
import type { DocumentApi } from "../../spec/match-names.js";
import { startProgress } from "../output/progress.js";
import { boundNames, featureTest } from "../schemes/bound-names.js";
import { libraryNameIn } from "../schemes/choose.js";
import { runScript, type Scheme } from "../schemes/session.js";

const MOST_PROCESSES = 4;

interface Answer {
  libraries: Library[];
  failure?: string;
}

/** Throws if it has none of the SRFIs. */
export async function askScheme(
  scheme: Scheme,
  documents: readonly DocumentApi[],
): Promise<Library[]> {
  const answers: Answer[] = [];
  const likely = await likelyOnes(documents, scheme);
  const progress = startProgress(likely.length);
  const waiting = likely.entries();
  const work = async (): Promise<void> => {
    for (const [index, document] of waiting) {
      answers[index] = await askAbout(document, scheme);
      progress.advance();
    }
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), MOST_PROCESSES) }, work));
  progress.end();
  const libraries = answers.flatMap((answer) => answer.libraries);
  if (libraries.length > 0) return libraries;
  const cause =
    answers.find(({ failure }) => failure)?.failure ?? "none has a number and a name to export";
  throw new SrfidocError(`${scheme.name} has none of these SRFIs: ${cause}`);
}

/** One process tries all the imports, which saves starting one for each SRFI that is not there. */
async function likelyOnes(
  documents: readonly DocumentApi[],
  scheme: Scheme,
): Promise<readonly DocumentApi[]> {
  const steps = documents.map((document) => {
    const { srfi } = document;
    if (srfi === null || !homesOf(document).has(mainLibrary(document))) return "'(maybe)";
    const imports = `(srfidoc-environment '((prefix ${libraryNameIn(scheme, srfi)} srfidoc-)))`;
    const isThere = `(srfidoc-try (lambda () ${imports} #t) (lambda (raised) ${featureTest(srfi)}))`;
    return `(if ${isThere} '(maybe) '(no))`;
  });
  const result = documents.length > 1 ? await runScript(scheme, { setup: "", steps }) : undefined;
  const answers = result && "answers" in result ? result.answers : [];
  const likely = documents.filter((_, index) => {
    const answer = answers[index];
    return !(answer && "fields" in answer && answer.fields[0] === "no");
  });
  // Asking for one in earnest gives the cause of the failure.
  return likely.length > 0 ? likely : documents.slice(0, 1);
}

async function askAbout(document: DocumentApi, scheme: Scheme): Promise<Answer> {
  const { srfi } = document;
  const homes = homesOf(document);
  if (srfi === null || homes.size === 0) return { libraries: [] };
  const main = mainLibrary(document);
  const answer: Answer = { libraries: [] };
  const ask = async (home: string): Promise<void> => {
    // The main library may stand in for the others.
    const definitions = home === main ? [...homes.values()].flat() : (homes.get(home) ?? []);
    const names = [...new Set(definitions.map(({ name }) => name))];
    for (const words of spellingsOf(home, srfi)) {
      const name = libraryNameIn(scheme, srfi, words);
      const result = await boundNames(scheme, name, names, home === main ? srfi : undefined);
      if ("failure" in result) {
        answer.failure ??= `${name}: ${result.failure}`;
        continue;
      }
      // There is no file, so findings go under the names of the Scheme and the library.
      const at = { source: sourceFromText("", `${scheme.name} ${name}`), start: 0, end: 0 };
      const bound = [...result.bound].map((each) => ({ name: each, at }));
      answer.libraries.push(libraryOfNames(home, at, bound));
      return;
    }
  };
  await ask(main);
  // Few Schemes have a part of an SRFI without its main library, and each question takes a process.
  if (answer.libraries.length === 0 && homes.has(main)) return answer;
  for (const home of homes.keys()) if (home !== main) await ask(home);
  return answer;
}

/** R7RS systems may drop the title from an R6RS name, and put the rest in the singular. */
function spellingsOf(home: string, srfi: number): string[][] {
  const name = parseLibraryName(home);
  if (name?.srfi !== srfi) return [];
  const short = name.words.slice(1);
  if (!name.isR6rs || short.length === 0) return [name.words];
  return [name.words, short, short.map((word) => word.replace(/s$/, ""))];
}
