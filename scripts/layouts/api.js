// A made-up library. In a name or a sentence, @ stands for its noun.

const NOUNS = ["jar", "loom", "kiln", "raft", "quilt", "abacus", "trellis"];

/** Name, parameters, result, and the ways to describe it. */
const PROCEDURES = [
  ["make-@", "size", "@", "Creates a new @ with room for that many items.", "A fresh, empty @."],
  ["@?", "obj", "boolean", "Returns #t if obj is a @.", "True of nothing but a @."],
  ["@-size", "@", "integer", "Returns the number of items.", "How many items it has."],
  ["@-ref", "@ k", "item", "Look up an item by its place.", "The item at position k of @."],
  ["@-add!", "@ item", "void", "Adds item at the end.", "Put one more in."],
  ["@->list", "@", "list", "Converts the @ to a list.", "All of the items, oldest first."],
  ["@-merge", "left right", "@", "Both arguments are left as they were.", "Joins the two."],
  ["@-fold", "proc seed @", "value", "This procedure visits every item.", "Fold over the items."],
  ["shuffle", "@", "@", "Mixes the items at random.", "Every order is equally likely."],
  ["current-@", "", "@", "Returns the one in use.", "Whichever was opened last."],
  ["reset-all!", "", "void", "Forgets everything.", "Start again from nothing."],
];

const CONSTANTS = [
  ["empty-@", "", "", "A constant that holds no items.", "The one @ with nothing in it."],
  ["@-limit", "", "", "The largest size that is allowed.", "Bound to an exact integer."],
];

export function makeApi(random) {
  const noun = random.pick(NOUNS);
  const entry =
    (kind) =>
    ([name, parameters, result, ...descriptions]) => ({
      kind,
      name: name.replace("@", noun),
      parameters: parameters.replaceAll("@", noun).split(" ").filter(Boolean),
      result: result.replace("@", noun),
      description: random.pick(descriptions).replaceAll("@", noun),
    });
  const procedures = random.shuffle(PROCEDURES).slice(0, random.pick([4, 6, 8, 11]));
  const constants = CONSTANTS.filter(() => random.chance(0.3));
  return {
    noun,
    entries: random.shuffle([
      ...procedures.map(entry("procedure")),
      ...constants.map(entry("value")),
    ]),
  };
}
