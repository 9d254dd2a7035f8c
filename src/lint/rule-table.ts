import type { Rule } from "./rule.js";
import { abstractLength } from "./rules/abstract-length.js";
import { badEntity } from "./rules/bad-entity.js";
import { badSuppression } from "./rules/bad-suppression.js";
import { confusableName } from "./rules/confusable-name.js";
import { damagedEncoding } from "./rules/damaged-encoding.js";
import { deadFragment } from "./rules/dead-fragment.js";
import { deadLink } from "./rules/dead-link.js";
import { doubledWord } from "./rules/doubled-word.js";
import { duplicateDefinition } from "./rules/duplicate-definition.js";
import { duplicateId } from "./rules/duplicate-id.js";
import { exampleArity } from "./rules/example-arity.js";
import { exampleParens } from "./rules/example-parens.js";
import { exportMismatch } from "./rules/export-mismatch.js";
import { headingMismatch } from "./rules/heading-mismatch.js";
import { indexDuplicate } from "./rules/index-duplicate.js";
import { indexOmission } from "./rules/index-omission.js";
import { indexUndefined } from "./rules/index-undefined.js";
import { issuesSection } from "./rules/issues-section.js";
import { leftoverMarkdown } from "./rules/leftover-markdown.js";
import { licenseWording } from "./rules/license-wording.js";
import { malformedTag } from "./rules/malformed-tag.js";
import { mergeMarker } from "./rules/merge-marker.js";
import { misnestedTag } from "./rules/misnested-tag.js";
import { misspelledName } from "./rules/misspelled-name.js";
import { repeatedParameter } from "./rules/repeated-parameter.js";
import { requiredSection } from "./rules/required-section.js";
import { sampleImplementation } from "./rules/sample-implementation.js";
import { signatureBrackets } from "./rules/signature-brackets.js";
import { signatureSpacing } from "./rules/signature-spacing.js";
import { spdxHeader } from "./rules/spdx-header.js";
import { specMismatch } from "./rules/spec-mismatch.js";
import { strayTag } from "./rules/stray-tag.js";
import { templatePlaceholder } from "./rules/template-placeholder.js";
import { titleMismatch } from "./rules/title-mismatch.js";
import { trailingWhitespace } from "./rules/trailing-whitespace.js";
import { unclosedTag } from "./rules/unclosed-tag.js";
import { unescapedLessThan } from "./rules/unescaped-less-than.js";
import { unknownParameter } from "./rules/unknown-parameter.js";

export const RULE_GROUPS = new Map<string, Rule[]>([
  [
    "Signatures",
    [
      signatureBrackets,
      signatureSpacing,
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
      exampleArity,
      exportMismatch,
      specMismatch,
    ],
  ],
  ["Examples", [exampleParens]],
  [
    "Markup",
    [
      unclosedTag,
      strayTag,
      misnestedTag,
      malformedTag,
      unescapedLessThan,
      badEntity,
      damagedEncoding,
      duplicateId,
      deadFragment,
      deadLink,
      leftoverMarkdown,
      mergeMarker,
      trailingWhitespace,
      badSuppression(() => [...RULES.keys()]),
    ],
  ],
  [
    "Process",
    [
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
  ["Prose", [doubledWord]],
]);

export const RULES: ReadonlyMap<string, Rule> = new Map(
  [...RULE_GROUPS.values()].flat().map((rule) => [rule.name, rule]),
);
