import { namesLibrary } from "./clues/mentions.js";
import { mayBeWords, startsWithVariable } from "./clues/notation.js";
import { isLink } from "./clues/place.js";
import { isIntroducedAsForm, isListedAsOther, isSubjectOfSentence } from "./clues/wording.js";
import { COMPOUND_NAME } from "./plausible.js";
import { DESCRIBING_OPENER, DESCRIBING_VERB, isSentence } from "./prose.js";
import type { Setting } from "./setting.js";
import { isCode } from "./shapes.js";

/** Whether nothing shows a line to be anything but a signature with its text. */
export const isEntry = (setting: Setting): boolean =>
  (setting.known.isEntry ??= readsAsEntry(setting));

function readsAsEntry(setting: Setting): boolean {
  const { prose, candidate } = setting;
  const hasText = setting.hasOwnText || /^[^(]\S* \S|^\p{Lu}\p{Ll}/u.test(prose);
  return (
    hasText &&
    (candidate.form.parsed.parenthesized || isNamedEntry(setting)) &&
    !isInSentence(setting) &&
    !isCode(setting) &&
    !startsWithVariable(setting) &&
    !isLink(setting) &&
    !isListedAsOther(setting) &&
    !namesLibrary(setting)
  );
}

/** Without parentheses, it takes a name of several words, and in a table the first cell. */
function isNamedEntry(setting: Setting): boolean {
  const { name, container, candidate, before, prose } = setting;
  const row = candidate.passage.first.block?.parent;
  const isName =
    COMPOUND_NAME.test(name) || (candidate.form.parsed.resultText !== null && !mayBeWords(setting));
  if (container === "preformatted" && !candidate.form.parsed.resultText && !isSentence(prose))
    return false;
  if (container !== "table") return isName;
  return (
    isName &&
    before?.block?.parent !== row &&
    (prose.includes(".") ||
      candidate.passage.styleAt(0) === "code" ||
      DESCRIBING_OPENER.test(prose))
  );
}

/** "`(name x)` returns …" is as good as a description. */
function isInSentence(setting: Setting): boolean {
  const { prose, lead, container, isBare } = setting;
  if (isSubjectOfSentence(setting)) return isBare || !DESCRIBING_VERB.test(prose);
  if (container === "preformatted" && lead.endsWith(":") && !setting.hasVariables)
    return !isIntroducedAsForm(setting);
  const isDisplayed = container === "paragraph" || container === "preformatted";
  return isDisplayed && / .*[\p{Ll},]$/u.test(lead) && /^\p{Ll}/u.test(prose);
}
