/** Remembers an analysis of a document, so that the rules that need it share one run. */
export function once<Key extends object, Result>(
  analyze: (key: Key) => Result,
): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, analyze(key));
    return results.get(key) as Result;
  };
}
