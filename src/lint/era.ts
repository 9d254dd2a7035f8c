// A final or withdrawn SRFI is held to the process of its day.
import type { Metadata } from "../model/metadata.js";

/** When each custom began: by the process page for SPDX, else by the published SRFIs. */
export const SINCE = {
  standardHeadings: "2017-01-01",
  noIssuesSection: "2018-01-01",
  sampleImplementation: "2019-01-01",
  licenseWording: "2019-08-01",
  spdx: "2023-12-01",
};

export function isSettled({ status }: Metadata): boolean {
  return status === "final" || status === "withdrawn";
}

/** Whether the document was settled before `date`. With no dates at all, it counts as old. */
export function predates(metadata: Metadata, date: string): boolean {
  if (!isSettled(metadata)) return false;
  const { revisions } = metadata;
  const settled = revisions.find(({ label }) => /^(?:final|withdr)/i.test(label)) ?? revisions[0];
  return (settled?.date ?? "") < date;
}
