// The words that name operations on numbers and bits, and what each means.
import { table } from "./glossary.js";

/** What a function of numbers returns. */
export const NUMERIC = table(`
  sin: sine
  cos: cosine
  tan: tangent
  asin: arcsine
  acos: arccosine
  atan: arctangent
  sinh: hyperbolic sine
  cosh: hyperbolic cosine
  tanh: hyperbolic tangent
  asinh: inverse hyperbolic sine
  acosh: inverse hyperbolic cosine
  atanh: inverse hyperbolic tangent
  exp: exponential
  log ln: natural logarithm
  sqrt: square root
  square: square
  abs: absolute value
  truncate: integer part
  round: nearest integer to the value
  real-part: real part
  imag-part: imaginary part
  magnitude: magnitude
  angle: angle
  numerator: numerator
  denominator: denominator
  gcd: greatest common divisor
  lcm: least common multiple
  +: sum
  *: product
  min: minimum
  max: maximum
`);

/** `%` is the operands, and `&` the word itself. */
export const BITWISE = table(`
  not: complement of %
  and nand nor eqv: “&” of %
  ior or: inclusive “or” of %
  xor: exclusive “or” of %
  andc1: “and” of the complement of its first argument with its second
  andc2: “and” of its first argument with the complement of its second
  orc1: “or” of the complement of its first argument with its second
  orc2: “or” of its first argument with the complement of its second
`);

/** `$1` is the first parameter, and so on. */
export const ARITHMETIC = table(`
  -: Subtracts its other arguments from the first, or negates a single one
  /: Divides its first argument by the others, or returns the reciprocal of a single one
  floor: Returns the largest integer that is not greater than $1
  ceiling: Returns the smallest integer that is not less than $1
  quotient quo: Divides $1 by $2, and rounds the result towards zero
  remainder rem: Returns the remainder of dividing $1 by $2, which has the sign of $1
  modulo: Returns $1 modulo $2, which has the sign of $2
  div: Returns the integer quotient of dividing $1 by $2
  mod: Returns $1 modulo $2
  div+mod div-and-mod: Returns both the integer quotient of $1 by $2 and $1 modulo $2
  div0: Returns the integer quotient of $1 by $2 that leaves the remainder nearest to zero
  mod0: Returns the remainder of $1 by $2 that is nearest to zero
  div0+mod0 div0-and-mod0: Returns the integer quotient of $1 by $2 and the remainder nearest to zero
  make-polar: Returns the complex number with magnitude $1 and angle $2
  make-rectangular: Returns the complex number with real part $1 and imaginary part $2
  zero?: Tests whether $1 is zero
  positive?: Tests whether $1 is greater than zero
  negative?: Tests whether $1 is less than zero
  odd?: Tests whether $1 is odd
  even?: Tests whether $1 is even
  finite?: Tests whether $1 is finite
  infinite?: Tests whether $1 is infinite
  nan?: Tests whether $1 is a NaN
  bit-set? logbit?: Tests whether the bit of an integer at a given index is 1
  any-bits-set? logtest: Tests whether $1 and $2 have a 1 bit in common
  copy-bit: Returns an integer with the bit at a given index replaced
  bit-field: Returns the bits of an integer between a start and an end index
  copy-bit-field: Returns an integer with a range of its bits replaced by those of another
  rotate-bit-field: Returns an integer with a range of its bits rotated
  reverse-bit-field: Returns an integer with a range of its bits in reverse order
  arithmetic-shift ash: Shifts the bits of $1 left by $2 places, or right if $2 is negative
  arithmetic-shift-left logical-shift-left: Shifts the bits of $1 left by $2 places
  arithmetic-shift-right: Shifts the bits of $1 right by $2 places, and keeps its sign
  logical-shift-right: Shifts the bits of $1 right by $2 places, and fills with zeros
`);

/** These mean something else where no kind of number stands before them. */
export const AFTER_KIND = table(`
  +/carry: Adds its three arguments, and returns the result and the carry
  -/carry: Subtracts $2 and $3 from $1, and returns the result and the carry
  */carry: Adds $3 to the product of $1 and $2, and returns the result and the carry
  length: Returns the number of bits needed to represent $1
  if: Takes each bit from $2 where $1 has a 1, and from $3 where it has a 0
  integer?: Tests whether $1 is an integer
`);

/** How each way of dividing rounds its quotient. */
export const ROUNDINGS = table(`
  floor: rounded down
  ceiling: rounded up
  truncate: rounded towards zero
  round: rounded to the nearest integer
  euclidean: such that the remainder is not negative
  balanced: such that the remainder is nearest to zero
`);
