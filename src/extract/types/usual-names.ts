// What Scheme's reports and SRFIs customarily call their parameters.

function table(rows: Record<string, string>): Map<string, string[]> {
  return new Map(
    Object.entries(rows).flatMap(([type, names]) =>
      names
        .trim()
        .split(/\s+/)
        .map((name) => [name, type === "any" ? [] : [type]]),
    ),
  );
}

/** Nouns that name a type, in prose or as the last word of a name such as `char-list`. */
export const TYPE_NOUNS = table({
  any: "obj object value values datum anything",
  "boolean?": "boolean bool true",
  "#f": "#f false",
  "integer?": "integer int index natural-number",
  "number?": "number",
  "real?": "real real-number",
  "rational?": "rational rational-number",
  "complex?": "complex-number",
  "fixnum?": "fixnum",
  "flonum?": "flonum",
  "char?": "char character",
  "string?": "string str",
  "symbol?": "symbol",
  "pair?": "pair",
  "list?": "list alist proper-list",
  "vector?": "vector vec",
  "bytevector?": "bytevector",
  "procedure?": "procedure proc function thunk predicate pred handler continuation generator",
  "port?": "port",
  "input-port?": "input-port",
  "output-port?": "output-port",
  "eof-object?": "eof-object",
  "promise?": "promise",
  "char-set?": "char-set character-set",
  "comparator?": "comparator",
  "hash-table?": "hash-table",
});

/** Whole names that tell a type by custom alone. */
export const USUAL_NAMES = table({
  any: "arg args key seed knil nil default elt element fill name id x y z",
  "integer?": "i j k n start end at len length size nchars capacity radix octet byte",
  "string?": "filename",
  "list?": "lis lst",
  "bytevector?": "bv",
  "char-set?": "cset",
  "procedure?": `
    f g gen kons mapper successor updater failure success getter setter producer consumer
    pred? stop? equal? = < elt= elt< make-final`,
});

/** Last words that tell a type only after another, as in `src-start`. */
export const USUAL_SUFFIXES = table({ "integer?": "start end length size count" });
