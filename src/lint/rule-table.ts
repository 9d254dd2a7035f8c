import { CHECK_RULES } from "../ports/rules.js";
import type { Rule } from "./rule.js";
import { abstractLength } from "./rules/abstract-length.js";
import { badEntity } from "./rules/bad-entity.js";
import { badId } from "./rules/bad-id.js";
import { badSuppression } from "./rules/bad-suppression.js";
import { blockInParagraph } from "./rules/block-in-paragraph.js";
import { confusableName } from "./rules/confusable-name.js";
import { damagedEncoding } from "./rules/damaged-encoding.js";
import { deadFragment } from "./rules/dead-fragment.js";
import { deadLink } from "./rules/dead-link.js";
import { doubledWord } from "./rules/doubled-word.js";
import { duplicateDefinition } from "./rules/duplicate-definition.js";
import { duplicateId } from "./rules/duplicate-id.js";
import { emptyParagraph } from "./rules/empty-paragraph.js";
import { exampleArity } from "./rules/example-arity.js";
import { exampleParens } from "./rules/example-parens.js";
import { exampleSubject } from "./rules/example-subject.js";
import { exportMismatch } from "./rules/export-mismatch.js";
import { grammarVariable } from "./rules/grammar-variable.js";
import { headingMismatch } from "./rules/heading-mismatch.js";
import { houseStyle } from "./rules/house-style.js";
import { indexDuplicate } from "./rules/index-duplicate.js";
import { indexOmission } from "./rules/index-omission.js";
import { indexUndefined } from "./rules/index-undefined.js";
import { issuesSection } from "./rules/issues-section.js";
import { leftoverMarkdown } from "./rules/leftover-markdown.js";
import { legacyEncoding } from "./rules/legacy-encoding.js";
import { licenseWording } from "./rules/license-wording.js";
import { linkMismatch } from "./rules/link-mismatch.js";
import { malformedTag } from "./rules/malformed-tag.js";
import { malformedUrl } from "./rules/malformed-url.js";
import { mergeMarker } from "./rules/merge-marker.js";
import { misnestedTag } from "./rules/misnested-tag.js";
import { misplacedElement } from "./rules/misplaced-element.js";
import { missingLanguage } from "./rules/missing-language.js";
import { missingParagraph } from "./rules/missing-paragraph.js";
import { missingSpace } from "./rules/missing-space.js";
import { misspelledName } from "./rules/misspelled-name.js";
import { proseParens } from "./rules/prose-parens.js";
import { punctuation } from "./rules/punctuation.js";
import { repeatedParameter } from "./rules/repeated-parameter.js";
import { requiredSection } from "./rules/required-section.js";
import { sampleImplementation } from "./rules/sample-implementation.js";
import { selfClosingTag } from "./rules/self-closing-tag.js";
import { signatureBrackets } from "./rules/signature-brackets.js";
import { signatureSpacing } from "./rules/signature-spacing.js";
import { spdxHeader } from "./rules/spdx-header.js";
import { specMismatch } from "./rules/spec-mismatch.js";
import { spelling } from "./rules/spelling.js";
import { strayCharacter } from "./rules/stray-character.js";
import { strayTag } from "./rules/stray-tag.js";
import { submission } from "./rules/submission.js";
import { templatePlaceholder } from "./rules/template-placeholder.js";
import { titleMismatch } from "./rules/title-mismatch.js";
import { trailingWhitespace } from "./rules/trailing-whitespace.js";
import { unclosedTag } from "./rules/unclosed-tag.js";
import { undefinedName } from "./rules/undefined-name.js";
import { unescapedCharacter } from "./rules/unescaped-character.js";
import { unescapedLessThan } from "./rules/unescaped-less-than.js";
import { unknownAttribute } from "./rules/unknown-attribute.js";
import { unknownElement } from "./rules/unknown-element.js";
import { unknownParameter } from "./rules/unknown-parameter.js";
import { wrongWord } from "./rules/wrong-word.js";

export const RULE_GROUPS = new Map<string, Rule[]>([
  [
    "Signatures",
    [
      signatureBrackets,
      signatureSpacing,
      strayCharacter,
      repeatedParameter,
      duplicateDefinition,
      headingMismatch,
      confusableName,
    ],
  ],
  [
    "Consistency",
    [
      indexUndefined,
      indexOmission,
      indexDuplicate,
      unknownParameter,
      misspelledName,
      undefinedName,
      grammarVariable,
      exampleArity,
      exportMismatch,
      specMismatch,
    ],
  ],
  ["Examples", [exampleParens, exampleSubject]],
  [
    "Markup",
    [
      unclosedTag,
      strayTag,
      misnestedTag,
      malformedTag,
      unknownElement,
      unknownAttribute,
      selfClosingTag,
      misplacedElement,
      missingParagraph,
      emptyParagraph,
      blockInParagraph,
      unescapedLessThan,
      unescapedCharacter,
      badEntity,
      damagedEncoding,
      legacyEncoding,
      missingLanguage,
      duplicateId,
      badId,
      deadFragment,
      linkMismatch,
      malformedUrl,
      deadLink,
      leftoverMarkdown,
      mergeMarker,
      trailingWhitespace,
      badSuppression(() => RULE_NAMES),
    ],
  ],
  [
    "Process",
    [
      submission,
      requiredSection,
      templatePlaceholder,
      titleMismatch,
      abstractLength,
      licenseWording,
      spdxHeader,
      issuesSection,
      sampleImplementation,
    ],
  ],
  ["Prose", [spelling, doubledWord, wrongWord, missingSpace, proseParens, punctuation, houseStyle]],
]);

export const RULES: ReadonlyMap<string, Rule> = new Map(
  [...RULE_GROUPS.values()].flat().map((rule) => [rule.name, rule]),
);

/** With those of `check` and `test`, which take the same settings and comments. */
export const RULE_NAMES: string[] = [
  ...new Set([...RULES.keys(), ...Object.keys(CHECK_RULES), "example-result", "example-error"]),
];
