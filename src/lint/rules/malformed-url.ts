import { linkEnds } from "../markup/anchors.js";
import { MARKUP, quote, type Rule } from "../rule.js";

const FAULTS: [pattern: RegExp, fault: string][] = [
  [/^(?:www\.|[a-z\d.-]+\.(?:org|com|net|edu)(?:\/|$))/i, "lacks `https://`, so it names a file"],
  [/^[\w.+-]+@[\w-]+\.[a-z.]+$/i, "lacks `mailto:`, so it names a file"],
  [/^https?:(?!\/\/[^/])|^https?:\/\/https?:|^https?\/\//i, "does not start as a URL must"],
  [/^https?:\/\/[^/]+\/\//i, "has a doubled slash"],
  [/^https?:[^#]*\S\s+\S/i, "has a space in it"],
];

export const malformedUrl: Rule = {
  name: "malformed-url",
  severity: "warning",
  summary: "The address of a link is not a well-formed URL.",
  details: "Reports a lost or mistyped scheme, a doubled slash after the host, and spaces.",
  bad: ['<p>«<a href="www.example.org">»One</a>, «<a href="http:/example.org">»two</a></p>'],
  good: ['<p><a href="https://example.org/a%20b">One</a>, <a href="notes.html">two</a></p>'],
  formats: MARKUP,
  *check({ page }) {
    for (const at of linkEnds(page)) {
      const address = String(at.properties.href ?? at.properties.src ?? "").trim();
      const fault = FAULTS.find(([pattern]) => pattern.test(address))?.[1];
      if (fault !== undefined) yield { at, message: `${quote(address)} ${fault}` };
    }
  },
};
