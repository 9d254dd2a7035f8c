// Reasons not to run an example, or not to take its result too literally.
import type { Extraction } from "../../extract/extraction.js";
import type { Example } from "../../model/example.js";
import { once } from "../../model/once.js";
import { classesOf, closest } from "../../page/elements.js";
import { textIn } from "../../page/lines.js";
import type { Entry } from "../../extract/extraction.js";
import type { Code } from "./code.js";
import { pieceAt } from "./passages.js";
import { parameterNames, vocabularyOf } from "./vocabulary.js";

const wordIn = (list: string): RegExp =>
  new RegExp(`(?<![a-z])(?:${list.trim().split(/\s+/).join("|")})(?![a-z])`, "i");

/** Words in the names of procedures that reach files, processes, sockets or foreign code. */
const SYSTEM = wordIn(`
  files? directory directories dir fd fdes fifo symlink hard-link umask tmpfile tmpnam pathname
  load include transcript mkdir rmdir chdir chmod chown chroot unlink mknod mkstemp opendir
  subprocess system shell exec[lv]?[pe]? spawn fork kill pipe popen exit posix tty
  (?:open|run|create|make|start|with|call-with)-process process-(?:run|execute|signal|wait|fork)
  sockets? tcp udp http connect listen getaddrinfo gethost\\w* address-info
  foreign ffi dynamic-link shared-object setenv putenv (?:set|delete)-environment-variable`);
/** These have meanings of their own in longer names. */
const SYSTEM_CALLS = /^(?:process|open|link|stat|nice|run|##.*)$/;
const SYSTEM_PARAMETER = wordIn("f(?:ile)?-?name file dir directory fd socket pid");

const VARIES = wordIn(`
  random current-(?:time|date|second|jiffy|julian-day) environment-variables? getenv command-line
  (?:implementation|os|machine|cpu)-(?:name|version|architecture)`);

const UNORDERED_TYPE = wordIn("l?sets?(?!!) bag hash hashmap hashtable table dict");
const OPEN_ORDER =
  /\b(?:unspecified|arbitrary|any|some|no particular|undefined) order|\border\b[^.]{0,80}\b(?:unspecified|arbitrary|undefined|not (?:specified|defined|guaranteed|necessarily))|not necessarily in/i;
const PROVISO =
  /\b(?:implementations?|systems?|schemes?) (?:that|which|with|where)\b|\b(?:might|could|may)\b|\bif\b.*\bsupport/i;
const ORDER_OF_CALLS = /dynamic|appl[iy]|evaluat|call|invo[ck]/i;

/** `all` is an example and what it depends on. */
export function reasonToSkip(
  all: readonly Code[],
  extraction: Extraction,
  isMarked: (code: Code) => boolean,
): Example["skip"] {
  if (all.some((code) => isMarked(code) || hasNoRunClass(code))) return "marked";
  const names = all.flatMap(({ uses }) => uses.map(({ name }) => name));
  // With `eval`, quoted names count too.
  if (names.some((name) => /\beval\b/.test(name)))
    names.push(...all.flatMap(({ text }) => text.split(/[\s()'"`,]+/)));
  if (names.some((name) => touchesSystem(name, extraction))) return "system";
  return names.some((name) => VARIES.test(name)) ? "varies" : undefined;
}

export function touchesSystem(name: string, extraction: Extraction): boolean {
  const definition = vocabularyOf(extraction).definitionOf(name);
  const parameters = definition ? parameterNames(definition) : [];
  return (
    SYSTEM.test(name) ||
    SYSTEM_CALLS.test(name) ||
    parameters.some((parameter) => SYSTEM_PARAMETER.test(parameter))
  );
}

function hasNoRunClass({ passage, start }: Code): boolean {
  const { box } = pieceAt(passage, start).run;
  return closest(box, (element) => classesOf(element).includes("no-run")) !== undefined;
}

/** Whether the sentence above a block says that it holds for some implementations only. */
export function hasProviso({ passage }: Code, { page }: Extraction): boolean {
  const first = passage.pieces[0]?.line.index ?? 0;
  const sentences = page.lines[first - 1]?.text.split(/\.\s/) ?? [];
  return PROVISO.test(sentences.at(-1) ?? "");
}

/** Whether the elements of the example's result may come in any order. */
export function hasOpenOrder({ uses, outcome }: Code, extraction: Extraction): boolean {
  if (/order/.test(outcome?.result.remark ?? "")) return true;
  return uses.some(({ name }) => {
    const definition = vocabularyOf(extraction).definitionOf(name);
    const entry = definition && extraction.entries[definition.group];
    return entry && (UNORDERED_TYPE.test(name) || leavesOrderOpen(extraction)(entry));
  });
}

const leavesOrderOpen = once(({ page }: Extraction) =>
  once(({ body }: Entry) =>
    textIn(page, body)
      .split(/\.\s/)
      .some((sentence) => OPEN_ORDER.test(sentence) && !ORDER_OF_CALLS.test(sentence)),
  ),
);
