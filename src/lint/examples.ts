// Builds the longer examples of the rules.

/** An entry with a marked signature, from `name a b`. */
export function entry(signature: string, description = "Does what its name says."): string {
  return `<p class="proc def"><code>(${signature})</code></p>\n<p>${description}</p>`;
}

/** A document with an index of `names` and an entry for each signature. */
export function withIndex(names: string, ...signatures: string[]): string {
  const entries = signatures.map((signature) => entry(signature));
  return [`<h2>Index</h2>\n<p><code>${names}</code></p>\n<h2>Procedures</h2>`, ...entries].join(
    "\n",
  );
}
