import { words } from "../../model/words.js";

/** Words of Scheme, computing and mathematics that general dictionaries lack. */
export const FIELD_WORDS = words(`
  abelian accessor acyclic adjoint affine alist alists anamorphism antisymmetric antisymmetry api
  applicative arccosine arcsine arctangent arg args arities arity ascii associativity async
  atomicity automata backquote backtrace bigint bignum bijection bijective bimap bitmask bitvector bitwise
  bivariate bool boolean booleans builtin bytecode bytevector cadr callee canonicalize cardinality
  catamorphism catenate catenation cddr cdr cdring cdrs charset closed codec codomain codepoint
  coinductive colorize combinator combinatorial combinatory commutativity comonad comparand comparator compiland composable
  compositional cond config conformant consed conses consing const contravariant coroutine corecursion
  cosecant covariant curried currying datatype datums deallocate decrement delimited denormal
  denormalized denotational deque dequeue dereference deserialize destructor destructure
  destructuring desugar dict diff disjointness dispatchable docstring dyadic effectful
  elementwise embeddable endian endianness enqueue enum env equinumerous equivalences errno eval
  evaluator exponentiate extremal extremum falsy fexpr fifo filesystem finalizer finitary fixnum
  fixpoint flonum foldable formals formatter funarg functor gensym getter glob globbing grapheme
  hashable hashtable hasher homoiconic homomorphism hygienic hygienically idempotence idempotent iff
  implementor indices inexactness infimum infix init initializer injective inlinable inline inlined
  inliner inlining inode instantiate integrable interoperate intra invariance invertible invokable
  irreflexive irritant isomorphism iterable iteratee iterator kons knil letrec lexeme lexer
  lexically lexicographically lib linearization linter lispy lookahead lookbehind lookup lossless
  lossy macrology malloc mappable matcher maximal memoization memoize memoized metacircular
  metadata metavariable mixin modulo monad monadic monoid monoidal monomorphic monospace morphism
  multimap multiset multivariate mutator mutex mutexes naturals newline niladic noncharacter notational nullable
  nullary numerics octothorpe opcode optima optionals orderable orthogonality parameterization
  parameterize parametrize paren parens parsable parseable parser pathname performant pipelining
  pointwise polyadic polymorphism positionally posix postcondition postfix postorder pragma pre pred
  preorder prepend prettyprint prim printf proc procs programmatically quantile quasiquotation
  quasiquote queueing quicksort radices radix rationals ratnum reachability readtable reals
  recursing recurse recursor redex reentrant refactor referentially reflexivity regex regexp reification
  reified reifies reify reifying renamer repl repo resizable resumable rewindable runnable runtime
  schemer seekable selectable semigroup sendable serializable serializer setter setf sexp sexpr
  sharable shebang sigil signedness significand signum sortable sparsity splat spliceable srfi
  stateful stderr stdin stdout stringify struct structs subform subr superset supremum surjective
  symlink synchronizable syntaxes syscall tagless templated textually thunk thunked timestamp
  titlecase tokenize tokenizer toplevel totient trampolined transcode transcoder transducer
  transduce transitivity traversable trichotomy trie truthy tty tuple typeclass typedef typeset umask
  unary unboxed uncurried underflow unforgeable unhygienic unicode unifier uninterned unquote
  unscoped upcase downcase url utf variadic varargs vectorize versioning walker whitespace
  wildcard`);
