import type { Setting } from "../setting.js";
import { passes } from "../weighed.js";
import type { JointClue } from "./clue.js";

/** Each is compared with every signature. */
const MAX_SCHEMAS = 32;

export const schema: JointClue = {
  reason: "stands for names that have their own signatures",
  weight: -12,
  example:
    "<p>«Procedure: <code>(on-<var>event</var> f)</code><p>»Procedure: <code>(on-start f)</code>" +
    "<p>Procedure: <code>(on-end f)</code>",
  pick(all) {
    const taken = all.filter(passes);
    return taken
      .filter(({ setting }) => stemOf(setting) !== undefined)
      .slice(0, MAX_SCHEMAS)
      .filter(({ setting }) => {
        const stem = stemOf(setting) as string;
        const instances = taken.filter(
          (other) => other.setting.name.startsWith(stem) && stemOf(other.setting) === undefined,
        );
        return instances.length >= 2;
      });
  },
};

/** What comes before the variable that a name ends in. */
function stemOf({ candidate: { passage, form } }: Setting): string | undefined {
  const { start, text } = form.nameToken;
  const lastLetter = start + text.length - (text.endsWith("?") || text.endsWith("!") ? 2 : 1);
  if (passage.styleAt(start) === "variable" || passage.styleAt(lastLetter) !== "variable")
    return undefined;
  let end = start;
  while (passage.styleAt(end) !== "variable") end++;
  return passage.text.slice(start, end);
}
