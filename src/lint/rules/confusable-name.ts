import { linesMatching } from "../../page/search.js";
import { spanOf } from "../../page/lines.js";
import { Style } from "../../page/page.js";
import { entry } from "../examples.js";
import { mentionsIn, textOf } from "../names/mentions.js";
import { quote, replacement, type Rule } from "../rule.js";
import { definitionsByName } from "../signatures.js";

/** Each character, and then the ASCII one that it passes for. */
const LOOK_ALIKES = new Map(
  "аa еe оo рp сc уy хx іi ѕs јj οo νv ıi ‐- ‑- ‒- –- −- ∗* ⁄/ ∕/ ǃ! ！! ？? ＊*"
    .split(" ")
    .map((pair) => [pair.charAt(0), pair.charAt(1)]),
);

const INVISIBLE = /\p{Cf}/u;
const SUSPECT = new RegExp(`[\\p{Cf}\\ufb00-\\ufb06${[...LOOK_ALIKES.keys()].join("")}]`, "gu");

export const confusableName: Rule = {
  name: "confusable-name",
  severity: "error",
  summary: "A defined name is spelled with an invisible or look-alike character.",
  details:
    "A reader who copies the name, or searches for it, gets another identifier. Typographic " +
    "hyphens, ligatures, zero-width characters and Cyrillic or Greek twins of letters are reported.",
  bad: [entry("«bag&#x2011;size» bag"), entry("«b&#x430;g-size» bag")],
  good: [entry("bag-size bag"), entry("λ-size bag")],
  *check(extraction) {
    const defined = new Set([...definitionsByName(extraction).keys()].map(plain));
    for (const line of linesMatching(extraction.page, SUSPECT)) {
      for (const mention of mentionsIn(line, () => true)) {
        const written = textOf(mention);
        const [suspect] = written.match(SUSPECT) ?? [];
        const meant = plain(written);
        if (!suspect || !defined.has(meant.toLowerCase()) || !/[a-z]{2}/i.test(written)) continue;
        if (!(mention.style & Style.code) && !meant.includes("-")) continue;
        const at = spanOf(line, mention.start, mention.end);
        const code = `U+${suspect.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
        const what = INVISIBLE.test(suspect)
          ? `the invisible ${code}`
          : `${code} in place of ${quote(plain(suspect))}`;
        yield {
          at,
          message: `${quote(meant)} is written with ${what}`,
          fix: replacement(at, meant),
        };
      }
    }
  },
};

function plain(name: string): string {
  return name.replace(SUSPECT, (character) =>
    INVISIBLE.test(character) ? "" : (LOOK_ALIKES.get(character) ?? character.normalize("NFKC")),
  );
}
