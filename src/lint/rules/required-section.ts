import type { Extraction } from "../../extract/extraction.js";
import { isSettled, predates, SINCE } from "../era.js";
import { MARKUP, type Rule } from "../rule.js";
import { titlePlace } from "../title.js";

/** Older SRFIs named the sections in their middle freely. */
const SECTIONS = [
  { name: "Status", heading: /\bstatus\b/i, always: true },
  { name: "Abstract", heading: /\babstract\b/i, always: true },
  { name: "Rationale", heading: /\brationale/i, always: false },
  { name: "Specification", heading: /\bspecification/i, always: false },
  { name: "Implementation", heading: /\bimplementation/i, always: false },
  { name: "Copyright", heading: /\b(?:copyright|licen[sc]e)/i, always: true },
];

const BODY = SECTIONS.slice(2)
  .map(({ name }) => `<h2>${name}</h2>`)
  .join("\n");

export const requiredSection: Rule = {
  name: "required-section",
  severity: "error",
  summary: "A section that the SRFI process requires is missing.",
  details:
    "An SRFI names its authors, and has Status, Abstract, Rationale, Specification, Implementation " +
    "and Copyright sections. One settled before 2017 may name the middle three as it likes.",
  bad: [`<h1>«999: Bags»</h1>\n<p>by Robin Example</p>\n<h2>Status</h2>\n${BODY}`],
  good: [
    `<h1>999: Bags</h1>\n<p>by Robin Example</p>\n<h2>Status</h2>\n<h2>Abstract</h2>\n${BODY}`,
  ],
  forSubmission: "the required sections",
  formats: MARKUP,
  *check(extraction) {
    const { sections, metadata } = extraction;
    const at = titlePlace(extraction);
    const isOld = predates(metadata, SINCE.standardHeadings);
    for (const { name, heading, always } of SECTIONS) {
      if ((isOld && !always) || sections.some(({ title }) => heading.test(title))) continue;
      yield {
        at,
        message: `there is no ${name} section`,
        need: `${/^[AI]/.test(name) ? "an" : "a"} ${name} section`,
        minor: isOld && hasNotice(extraction, name),
      };
    }
    if (metadata.authors.length === 0)
      yield { at, message: "no author is named", need: "an author", minor: isSettled(metadata) };
  },
};

function hasNotice({ metadata }: Extraction, section: string): boolean {
  return section === "Copyright" && metadata.license !== null;
}
