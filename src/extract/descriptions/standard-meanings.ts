// What some names of R6RS and R7RS do, and `match`. A document that restates or extends one takes that as known.
import { isImportable } from "../../model/binding.js";
import type { FoundDefinition } from "../extraction.js";
import { table } from "./glossary.js";

export function standardMeaning(definition: FoundDefinition): string | undefined {
  const { name, kind, notation } = definition;
  if (isImportable(definition)) return (kind === "syntax" ? FORMS : PROCEDURES).get(name);
  return notation?.of === "define-record-type" ? RECORD_CLAUSES.get(name) : undefined;
}

const RECORD_CLAUSES = table(`
  fields: Declares the fields of a record type
  mutable: Declares a field that has an accessor and a mutator
  immutable: Declares a field that has an accessor and no mutator
  protocol: Gives the procedure that makes the constructor of a record type
`);

export const FORMS = table(`
  lambda: Makes a procedure
  define: Binds a variable to a value
  set!: Assigns a value to a variable or another place
  let: Binds variables to values, and evaluates a body in their scope
  let*: Binds variables one after another, and evaluates a body in their scope
  letrec letrec*: Binds variables to values that may refer to them, and evaluates a body in their scope
  let-values let*-values: Binds variables to the values that expressions return, and evaluates a body in their scope
  case-lambda: Makes a procedure that chooses its clause by the number of arguments
  case: Evaluates the first clause that lists the value of a key
  when: Evaluates expressions in order if a test is true
  unless: Evaluates expressions in order if a test is false
  delay: Returns a promise that evaluates an expression when it is first forced
  let-syntax: Binds keywords to macro transformers, and expands a body in their scope
  letrec-syntax: Binds keywords to macro transformers that may refer to them, and expands a body in their scope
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
  guard: Evaluates a body, and handles any exception that it raises by the first clause whose test is true
  endianness: Evaluates to the object that stands for the named byte order
  record-type-descriptor: Evaluates to the descriptor of the named record type
  record-constructor-descriptor: Evaluates to the constructor descriptor of the named record type
  match: Matches a value against patterns, and evaluates the first clause that fits
`);

const PROCEDURES = table(`
  make-parameter: Returns a new parameter object with an initial value
  datum->syntax: Makes a syntax object of a datum, with the lexical context of an identifier
  free-identifier=?: Tests whether two identifiers refer to the same binding
  bound-identifier=?: Tests whether binding one of two identifiers would capture the other
  exact-integer-sqrt: Returns the integer square root of a number, and what is left over
  rationalize: Returns the simplest rational number that is within a tolerance of another
  syntax->datum: Strips a syntax object of its lexical context, and returns the datum
  raise: Raises an exception, by calling the current handler on an object
  raise-continuable: Raises an exception, and returns what the current handler returns for it
  command-line: Returns the command line of the process, as a list of strings
  get-environment-variable: Returns the value of an environment variable, or #f if it has none
  get-environment-variables: Returns the names and values of all environment variables, as an alist
  string-titlecase: Converts a string to title case
  make-record-type-descriptor: Makes a record type at run time, from its name, parent and fields, and returns its descriptor
  make-record-constructor-descriptor: Returns a descriptor of how records of a type are constructed, by a protocol
  record-constructor: Returns a procedure that constructs records as a descriptor says
  record-predicate: Returns a procedure that tests whether an object is a record of a given type
  record-accessor: Returns a procedure that gets a given field of records of a given type
  record-mutator: Returns a procedure that sets a given field of records of a given type
  record-rtd: Returns the descriptor of the type of a record
  call-with-current-continuation call/cc: Calls a procedure with the current continuation
  call-with-values: Calls a consumer with the values that a producer returns
  dynamic-wind: Calls a thunk, and runs two others whenever control enters or leaves it
`);
