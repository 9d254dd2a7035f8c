import { rangeOfMatch, replacement, type Rule } from "../rule.js";

/** The characters that Windows-1252 has at bytes 0x80 to 0x9F. */
const HIGH_CONTROLS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const TRAIL = `[\\x80-\\xbf${HIGH_CONTROLS}]`;

/** UTF-8 read as Windows-1252: Latin and Greek letters, punctuation, arrows and mathematics. */
const MISREAD = new RegExp(`[ÂÃÄÅÎÏ]${TRAIL}|[âï]${TRAIL}{2}`, "g");

// eslint-disable-next-line no-control-regex
const LOST = /[\x00-\x08\x0b\x0e-\x1f\x7f-\x9f\ufffd]+/g;

export const damagedEncoding: Rule = {
  name: "damaged-encoding",
  severity: "error",
  summary: "Text was saved in the wrong encoding.",
  details:
    "Reports UTF-8 that was read as Windows-1252 and saved again, the replacement character " +
    "U+FFFD, and control characters.",
  bad: ["<p>by Andr«Ã©»</p>", "<p>It«â€™»s by Andr«\ufffd»</p>"],
  good: ["<p>It’s by André, from SÃO PAULO</p>"],
  *check({ page }) {
    const { text } = page.source;
    const misread = new Set<number>();
    for (const match of text.matchAll(MISREAD)) {
      const at = rangeOfMatch(match);
      const meant = readAsUtf8(match[0]);
      misread.add(at.start + 1).add(at.end - 1);
      const reference = `&#${meant.codePointAt(0)};`;
      yield {
        at,
        message: `\`${match[0]}\` is \`${meant}\` read in the wrong encoding`,
        fix: replacement(
          at,
          page.source.encoding.startsWith("UTF") ? meant : reference,
          !meant.includes("\ufffd"),
        ),
      };
    }
    for (const match of text.matchAll(LOST)) {
      if (misread.has(match.index)) continue;
      const code = match[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
      const what = code === "FFFD" ? "stands where a character was lost" : "is a control character";
      yield { at: rangeOfMatch(match), message: `U+${code} ${what}` };
    }
  },
};

function readAsUtf8(misread: string): string {
  const bytes = Uint8Array.from(misread, (character) => {
    const index = HIGH_CONTROLS.indexOf(character);
    return index < 0 ? character.charCodeAt(0) : 0x80 + index;
  });
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}
