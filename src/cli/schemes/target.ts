import type { Target } from "../../examples/run/calls.js";
import type { Plan } from "../../examples/run/plan.js";
import { libraryNameIn } from "./choose.js";
import type { Preset } from "./presets.js";

/** The Scheme's own libraries for a document. One with no number needs an `--import` without N. */
export function ownTarget(
  { metadata: { srfi }, parts }: Plan,
  scheme: Pick<Preset, "library" | "standards">,
): Target {
  const isPattern = /\bN\b/.test(scheme.library);
  const usual = { library: scheme.standards[0] === "r6rs" ? "(srfi :N)" : "(srfi N)" };
  return {
    libraries:
      srfi === null || !isPattern
        ? [scheme.library]
        : [[], ...parts].map((words) => libraryNameIn(scheme, srfi, words)),
    feature: srfi === null || !isPattern ? undefined : `srfi-${srfi}`,
    libraryOf: (other) => libraryNameIn(isPattern ? scheme : usual, other),
    isR6rs: scheme.standards[0] === "r6rs",
  };
}
