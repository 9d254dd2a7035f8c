import { auditPort } from "../../src/ports/audit.js";
import { coverageOf } from "../../src/ports/coverage.js";
import { discoverLibraries } from "../../src/ports/discover.js";
import { assignPorts } from "../../src/ports/assign.js";
import { documentOf, scheme, summaries } from "../spec/helpers.js";

export const jars = await documentOf([
  "(make-jar size)",
  "(jar-put! jar obj)",
  "(jar-count jar [kind])",
]);

/** `jars`, with fields of its definitions changed by name. A new name adds a definition. */
export function jarsWith(changes) {
  const names = new Set([...jars.definitions.map(({ name }) => name), ...Object.keys(changes)]);
  const definitions = [...names].map((name) => ({
    ...(jars.definitions.find((each) => each.name === name) ?? jars.definitions[0]),
    name,
    ...changes[name],
  }));
  return { ...jars, definitions };
}

/** Reads files as if they were all that a folder holds. */
export function discover(files) {
  const sources = Object.entries(files).map(([path, text]) => scheme(text, `/tree/${path}`));
  return discoverLibraries([], sources, (path) => sources.find((each) => each.path === path));
}

export const assign = (files, document = jars) =>
  assignPorts(discover(files).libraries, [document]);

export const audit = (files, document = jars, options = {}) =>
  summaries(
    assign(files, document).ports.flatMap((port) => auditPort(port, { isWhole: true, ...options })),
  );

export const cover = (files, document = jars) => coverageOf(assign(files, document).ports[0]);

export const lacks = (name) =>
  `export-missing: SRFI 900 defines \`${name}\`, which is not exported`;
