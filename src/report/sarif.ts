// SARIF 2.1.0, as code scanning services read it.
import { isAbsolute, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { Finding, Severity } from "../model/finding.js";
import { printableJson } from "../model/printable.js";
import type { Reporter } from "./reporter.js";

const LEVELS: Record<Severity, string> = { error: "error", warning: "warning", info: "note" };

type Place = Pick<Finding, "path" | "line" | "column" | "endLine" | "endColumn">;

export const sarif: Reporter = (findings, context) => {
  const ruleIds = [...new Set(findings.map(({ rule }) => rule))].sort();
  const rules = ruleIds.map((id) => rule(id, context.summaryOf(id) ?? id));
  const log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "srfidoc", version: context.toolVersion, rules } },
        columnKind: "utf16CodeUnits",
        results: findings.map((finding) => result(finding, ruleIds.indexOf(finding.rule))),
      },
    ],
  };
  return `${printableJson(log, 2)}\n`;
};

/** GitHub refuses a rule that lacks any of the three texts. */
function rule(id: string, summary: string): object {
  return {
    id,
    shortDescription: message(summary),
    fullDescription: message(summary),
    help: message(`${summary} This is srfidoc's rule ${id}.`),
  };
}

/** In SARIF a single brace opens a placeholder. */
function message(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, "$&$&") };
}

function result(finding: Finding, ruleIndex: number): object {
  const { fix } = finding;
  return {
    ruleId: finding.rule,
    ruleIndex,
    level: LEVELS[finding.severity],
    message: message(finding.message),
    locations: [{ physicalLocation: physicalLocation(finding) }],
    relatedLocations: finding.related?.map((other, id) => ({
      id,
      physicalLocation: physicalLocation(other),
      message: message(other.message),
    })),
    fixes: fix && [
      {
        description: message(fix.title),
        artifactChanges: [
          {
            artifactLocation: { uri: uriOf(finding.path) },
            replacements: fix.edits.map(({ start, end, text }) => ({
              deletedRegion: { charOffset: start, charLength: end - start },
              insertedContent: { text },
            })),
          },
        ],
      },
    ],
  };
}

function physicalLocation({ path, line, column, endLine, endColumn }: Place): object {
  return {
    artifactLocation: { uri: uriOf(path) },
    region: { startLine: line, startColumn: column, endLine, endColumn },
  };
}

function uriOf(path: string): string {
  if (isAbsolute(path)) return pathToFileURL(path).href;
  return path.split(sep).map(encodeURIComponent).join("/");
}
