import { namedParameters } from "../../signature/parameters.js";
import { entry } from "../examples.js";
import { quote, type Rule } from "../rule.js";
import { allSignatures } from "../signatures.js";

export const repeatedParameter: Rule = {
  name: "repeated-parameter",
  severity: "warning",
  summary: "Two parameters of a procedure have the same name.",
  details:
    "`x x ...`, for one or more, passes. So does a name that stands three times or more, which gives a type. A name with no number may give one too, and is a note.",
  bad: ['<p class="proc def"><code>«(bag=? bag1 bag1)»</code></p>\n<p>Compares them.</p>'],
  good: [entry("bag=? bag1 bag2"), entry("bag-union bag bag ...")],
  *check(extraction) {
    for (const { parsed, span, kind } of allSignatures(extraction)) {
      if (kind !== "procedure") continue;
      const parameters = namedParameters(parsed.parameters).filter((each) => each.kind === "name");
      const repeats = parameters.filter(({ repeated }) => repeated).map(({ name }) => name);
      const names = parameters
        .map(({ name }) => name)
        .filter((name) => /\p{L}/u.test(name) && !repeats.includes(name));
      const twice = names.find((name) => names.filter((other) => other === name).length === 2);
      if (twice === undefined) continue;
      yield {
        at: span,
        message: `${quote(parsed.name)} has two parameters named ${quote(twice)}`,
        minor: !/\d$/.test(twice),
      };
    }
  },
};
