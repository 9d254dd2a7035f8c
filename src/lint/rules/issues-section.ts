import { plainTitle } from "../../page/sections.js";
import { predates, SINCE } from "../era.js";
import { MARKUP, type Rule } from "../rule.js";

const withStatus = (status: string, heading: string): string =>
  `<h2>Status</h2>\n<p>This SRFI is currently in ${status} status.</p>\n` +
  `<ul><li>Received: 2026-03-02</li></ul>\n<h2>${heading}</h2>`;

export const issuesSection: Rule = {
  name: "issues-section",
  severity: "warning",
  summary: "A final SRFI still has an Issues section.",
  details: "SRFIs that were final before 2018 often kept it, and pass.",
  bad: [withStatus("final", "«Issues»")],
  good: [withStatus("draft", "Issues")],
  formats: MARKUP,
  *check({ sections, metadata }) {
    if (metadata.status !== "final" || predates(metadata, SINCE.noIssuesSection)) return;
    const section = sections.find((each) => plainTitle(each) === "issues");
    if (section) yield { at: section.heading, message: "a final SRFI has no Issues section" };
  },
};
