// What some names of R6RS and R7RS do. A document that restates or extends one takes that as known.
import { table } from "./glossary.js";

export const STANDARD_MEANINGS = table(`
  lambda: Makes a procedure
  define: Binds a variable to a value
  set!: Assigns a value to a variable or another place
  let: Binds variables to values, and evaluates a body in their scope
  let*: Binds variables one after another, and evaluates a body in their scope
  or: Evaluates expressions in turn until one is true, and returns that one's value
  cond: Evaluates the first clause whose test is true
  quasiquote: Builds a structure from a template, in which the unquoted parts are evaluated
  parameterize: Evaluates a body with parameter objects bound to new values
  define-record-type: Defines a record type, with its constructor, predicate and accessors
  define-syntax: Binds a keyword to a macro transformer
  syntax-rules: Makes a macro transformer from patterns and templates
  syntax-case: Matches a syntax object against patterns, and evaluates the first clause that fits
  syntax: Builds a syntax object from a template, in which pattern variables are replaced
  quasisyntax: Builds a syntax object from a template, in which the unquoted parts are evaluated
  with-syntax: Binds pattern variables to syntax objects, and evaluates a body in their scope
  syntax->datum: Strips a syntax object of its lexical context, and returns the datum
  raise: Raises an exception, by calling the current handler on an object
  make-polar: Returns the complex number with the given magnitude and angle
  make-rectangular: Returns the complex number with the given real and imaginary parts
  call-with-current-continuation call/cc: Calls a procedure with the current continuation
  call-with-values: Calls a consumer with the values that a producer returns
  dynamic-wind: Calls a thunk, and runs two others whenever control enters or leaves it
`);
