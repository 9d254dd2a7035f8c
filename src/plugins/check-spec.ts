import type { Finding } from "../model/finding.js";
import { sourceFromText } from "../read/source.js";
import { checkSpec as checkSource } from "../spec/check-spec.js";

export interface CheckSpecOptions {
  /** The path that the findings name. */
  path?: string;
  /** Report the relaxed spellings too. */
  strict?: boolean;
}

/** The faults of a spec file. It is no plugin, since a spec file has no unist tree. */
export function checkSpec(
  text: string,
  { path = "spec.scm", strict }: CheckSpecOptions = {},
): Finding[] {
  return checkSource({ ...sourceFromText(text, path), format: "scheme" }, { strict });
}
