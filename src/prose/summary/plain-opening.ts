// Most descriptions open with what the name returns, which needs no weighing against the rest.
import { plainText } from "../plain-text.js";
import type { Block } from "../tree.js";
import { APPLIES, LEAVES_CONTENTS } from "./awaited.js";
import { capitalized } from "./voice.js";

const VERB =
  "(?:[Rr]eturn|[Cc]reate|[Cc]onstruct|[Cc]onvert|[Cc]ompute|[Ss]et|[Ss]tore|[Aa]dd|[Rr]emove|" +
  "[Dd]elete|[Ww]rite|[Rr]ead|[Tt]est|[Cc]heck|[Oo]utput|[Ee]xpand|[Cc]alculate|[Rr]etrieve|" +
  "[Ee]xtract|[Dd]efine|[Oo]pen|[Cc]lose|[Cc]opie|[Rr]un)s?";
const PLAIN = new RegExp(
  `^(?:(?:This (?:procedure )?|The (\\S+) procedure |(\\S+) (?=[a-z]+s ))?${VERB} ` +
    "(?!(?:an? )?un|two |three |(?:is|are|must|of) |.*follow)(?:\\S+ ){4}|Bound to |Like \\S+,? (?:but|except) )",
);
/** A stop after two letters or a bracket ends no abbreviation. */
const END = /(?<![ .]\w|\.|\b(?:cf|vs|resp))\.(?= [A-Z]|$)/;

/** The first sentence, where it plainly says what `name`, the only name of its entry, does. */
export function plainOpening([first, second]: readonly Block[], name: string): string | undefined {
  if (first?.type !== "paragraph" || APPLIES.test(name)) return undefined;
  let text = "";
  for (const node of first.children) {
    if (node.type === "break" || node.type === "delete") return undefined;
    const stop = node.type === "text" ? node.value.indexOf(".") : -1;
    if (node.type !== "text" || stop < 0) {
      text += plainText([node]);
      continue;
    }
    const sentence = text + node.value.slice(0, stop + 1);
    const match =
      END.test(sentence.slice(-6) + node.value.slice(stop + 1, stop + 3)) && PLAIN.exec(sentence);
    const subject = match ? (match[1] ?? match[2] ?? name) : undefined;
    if (subject !== name) return undefined;
    const isLast = stop === node.value.length - 1 && node === first.children.at(-1) && !second;
    if (!isLast && leavesOpen(sentence, name, text === "")) return undefined;
    return match && match[2] ? sentence : capitalized(sentence);
  }
  return undefined;
}

/** It names no argument, or only makes a container, or only tests for a name that changes things. */
function leavesOpen(sentence: string, name: string, isUnmarked: boolean): boolean {
  return /^\w+ an? /.test(sentence)
    ? isUnmarked || LEAVES_CONTENTS.test(sentence)
    : name.endsWith("!") && sentence.startsWith("Returns #t");
}
