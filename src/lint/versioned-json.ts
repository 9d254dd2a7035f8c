// The outer form of the linter's own files. They are checked by hand, since zod is slow to load.
import { SrfidocError } from "../model/error.js";
import { didYouMean } from "./did-you-mean.js";
import { quote } from "./rule.js";

/** The version of the configuration and baseline formats. */
export const FILE_VERSION = 1;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Parses a JSON object that has our `formatVersion`, and no other fields than `fields`. */
export function parseVersioned(text: string, fields: readonly string[]): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new SrfidocError(`not valid JSON: ${(error as Error).message.replace(/\s+/g, " ")}`);
  }
  if (!isObject(value)) throw new SrfidocError("expected a JSON object");
  const { formatVersion, ...rest } = value;
  if (typeof formatVersion === "number" && formatVersion > FILE_VERSION) {
    throw new SrfidocError(`format version ${formatVersion} needs a newer srfidoc`);
  }
  if (formatVersion !== FILE_VERSION) {
    throw new SrfidocError(`expected "formatVersion": ${FILE_VERSION}`);
  }
  const unknown = Object.keys(rest).find((field) => !fields.includes(field));
  if (unknown === undefined) return rest;
  throw new SrfidocError(`unknown field ${quote(unknown)}${didYouMean(unknown, fields)}`);
}
