import { scanMarkup } from "../markup/tags.js";
import type { Rule } from "../rule.js";

const DECLARED = /charset\s*=\s*["']?([\w-]+)/i;

export const legacyEncoding: Rule = {
  name: "legacy-encoding",
  severity: "warning",
  summary: "The file is not in UTF-8, or says that it is not.",
  details:
    "HTML must be UTF-8, and other bytes show as wrong characters wherever it is read as that. " +
    "A wrong declaration in a file of ASCII alone is only a note.",
  bad: ['«<meta charset="iso-8859-1">»\n<p>by André</p>'],
  good: ['<meta charset="utf-8">\n<p>by André</p>'],
  *check({ page }) {
    const { text, encoding } = page.source;
    const start = text.search(/[^\0-\x7f]/);
    if (encoding !== "UTF-8" && start >= 0) {
      const message = `\`${text.charAt(start)}\` is saved in ${encoding}; save the file as UTF-8`;
      yield { at: { start, end: start + 1 }, message };
      return;
    }
    for (const tag of scanMarkup(page).tags) {
      const declared = tag.name === "meta" ? DECLARED.exec(tag.attributes)?.[1] : undefined;
      if (declared === undefined || /^utf-?8$/i.test(declared)) continue;
      yield { at: tag, message: `the file declares ${declared}; expected UTF-8`, minor: start < 0 };
    }
  },
};
