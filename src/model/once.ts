/** A class that extends this adds its private fields to an object that exists already. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class
class Existing {
  constructor(object: object) {
    return object;
  }
}

/**
 * Results are kept on their key, unseen. In a WeakMap they would outlive the quick collections of
 * young objects, and so would the whole document that they point into.
 */
class Remembering extends Existing {
  readonly #results = new Map<unknown, unknown>();

  static resultsOn(key: object): Map<unknown, unknown> {
    return (#results in key ? key : new Remembering(key)).#results;
  }
}

/** Remembers an analysis for as long as its key lives, so that all who need it share one run. */
export function once<Key extends object, Result>(
  analyze: (key: Key) => Result,
): (key: Key) => Result {
  return (key) => {
    const results = Remembering.resultsOn(key);
    const known = results.get(analyze);
    if (known !== undefined || results.has(analyze)) return known as Result;
    const result = analyze(key);
    results.set(analyze, result);
    return result;
  };
}
