// The words that Scheme's libraries use in their names, and what each means.

/** Rows of a key and its value, which a colon parts. */
export const table = (rows: string): Map<string, string> =>
  new Map(
    rows
      .trim()
      .split(/\n\s*/)
      .flatMap((row) => {
        const [keys = "", value = ""] = row.split(/: (.*)/);
        return keys.split(" ").map((key) => [key, value] as const);
      }),
  );

/** By what follows the type in a name. `%` is the collection, `$` the procedure, `^` the order and `@` the index. */
export const OPERATIONS = table(`
  fold: Folds $ over the elements of %, and returns the accumulated value
  fold-left foldl: Folds $ over the elements of %, from first to last, and returns the accumulated value
  fold-right foldr: Folds $ over the elements of %, from last to first, and returns the accumulated value
  unfold: Builds % from the elements that are generated from successive seeds
  unfold-right: Builds % from right to left, from the elements that are generated from successive seeds
  map: Applies $ to each element of %, and collects the results
  map!: Applies $ to each element of %, and stores the results in it
  for-each: Applies $ to each element of %, for its side effects
  filter: Keeps the elements of % that satisfy $
  remove: Leaves out the elements of % that satisfy $
  count: Counts the elements of % that satisfy $
  any: Tests whether any element of % satisfies $
  every: Tests whether every element of % satisfies $
  index: Finds the first position in % whose element satisfies $
  index-right: Finds the last position in % whose element satisfies $
  skip: Finds the first position in % whose element does not satisfy $
  skip-right: Finds the last position in % whose element does not satisfy $
  sort: Sorts the elements of %
  merge-sort: Sorts the elements of % by merging
  stable-sort: Sorts the elements of %, and keeps equal ones in their order
  merge: Merges two sequences that are sorted by ^ into one
  delete-neighbor-dups: Deletes each element of % that equals the one before it
  reduce: Combines the elements of % with $, from first to last, starting from the first itself
  reduce-right: Combines the elements of % with $, from last to first, starting from the last itself
  union: Returns the union of its arguments
  intersection: Returns the intersection of its arguments
  difference: Returns the elements of its first argument that are in none of the others
  xor: Returns the elements that are in one of its arguments and not in the other
  disjoint?: Tests whether its arguments have no element in common
  partition: Splits % into the elements that satisfy $ and those that do not
  find: Returns an element of % that satisfies $
  take-while: Returns the elements at the start of % that satisfy $
  drop-while: Returns % without the elements at its start that satisfy $
  append-map: Applies $ to each element of %, and joins the results
  filter-map: Applies $ to each element of %, and collects the true results
  length size: Returns the number of elements in %
  empty?: Tests whether % is empty
  contains?: Tests whether % contains the given element
  keys: Returns the keys of %
  values: Returns the values of %
  hash: Returns a hash value for %
  ci-hash: Returns a hash value for %, ignoring case
  reverse: Reverses the order of the elements of %
`);

/** These are true, but a sentence of the text most often says more. */
export const PLAIN_OPERATIONS = table(`
  ref: Returns the element of % at position @
  set: Stores an element in % at position @
  ref/default: Returns the element of % for @, or a default if there is none
  count: Counts the occurrences of @ in %
  take: Returns the first @ elements of %
  drop: Returns all but the first @ elements of %
  take-right: Returns the last @ elements of %
  drop-right: Returns all but the last @ elements of %
  concatenate-reverse: Joins the sequences of a list, in reverse order, into %
  append: Joins its arguments, in order
  concatenate: Joins the sequences of a list, in order, into %
  add adjoin insert: Adds to the elements of %
  delete remove: Removes @ from %
  delete-all: Removes each member of @ from %
  replace: Replaces what % holds for @
  update update/default update!/default: Updates what % holds for @, by calling a procedure on it
  inc: Adds to the number that % holds for @
  dec: Subtracts from the number that % holds for @
  pop: Removes an element from %, and returns it
  clear: Removes all elements from %
  copy: Copies the elements of %
  copy!: Copies elements from % into another
  fill: Stores one value in each element of %
`);

export const ORDERS = table(`
  =: equal
  <>: unequal
  <: in increasing order
  >: in decreasing order
  <=: in non-decreasing order
  >=: in non-increasing order
`);

export const CONSTANTS = table(`
  pi: π
  phi: φ (the golden ratio)
  euler: γ (Euler's constant)
  degree: π/180
  gamma: Γ
`);
