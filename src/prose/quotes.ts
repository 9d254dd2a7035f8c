// Text that came from TeX has ``quotations'' like this, which in any other format are a blemish.
import { hasMark, type Run } from "./runs.js";

/** Before a parenthesis or a comma, a backquote is Scheme's. */
const OPENER = /(?<![^\s(])``?(?![\s(,`'#<])/gu;

const QUOTES = [
  { open: "‘", close: "’", closer: /(?<![\s'])'(?![\p{L}\p{N}'])/u },
  { open: "“", close: "”", closer: /(?<![\s'])''(?!')/ },
] as const;

/** A quotation may hold this many changes of style. */
const MAX_RUNS = 8;
const MAX_LENGTH = 400;

export function curlQuotes(runs: Run[]): void {
  runs.forEach((run, start) => {
    if (!run.text.includes("`") || hasMark(run, "inlineCode")) return;
    // From the last, since each change moves the text after it.
    for (const { 0: opener, index } of [...run.text.matchAll(OPENER)]
      .slice(0, MAX_LENGTH)
      .reverse()) {
      const { open, close, closer } = QUOTES[opener.length === 1 ? 0 : 1];
      for (const each of runs.slice(start, start + MAX_RUNS)) {
        if (hasMark(each, "inlineCode")) continue;
        const from = each === run ? index + opener.length : 0;
        const at = each.text.slice(from, from + MAX_LENGTH).search(closer);
        if (at < 0) continue;
        each.text =
          each.text.slice(0, from + at) + close + each.text.slice(from + at + opener.length);
        run.text = run.text.slice(0, index) + open + run.text.slice(index + opener.length);
        break;
      }
    }
  });
}
