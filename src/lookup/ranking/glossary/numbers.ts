/** The signs and words of arithmetic. */
export const NUMBERS = `
+: add, sum, plus, increment
-: subtract, minus, negate
*: multiply, product
/: divide, division
abs: absolute value, magnitude
acos: arc cosine, arccosine, inverse cosine
asin: arc sine, arcsine, inverse sine
atan: arc tangent, arctangent, inverse tangent
cbrt: cube root
ceiling: round up
cos: cosine
cosh: hyperbolic cosine
erf: error function
exp: exponential
expt: power, raise, exponent, exponentiation
f32 f64: float, floating point
f64: double
fixnum fx: fixnum, small integer
floor: round down
flonum fl real inexact: floating point, float, double
flonum fl: flonum
gcd: greatest common divisor
hypot: hypotenuse
imag: imaginary
infinite: infinity
integer int: integer, int, whole number
integer real: number
lcm: least common multiple
log ln: logarithm, natural logarithm
max greatest: largest, maximum, biggest, greatest, highest
min least: smallest, minimum, least, lowest
mod modulo remainder: modulo, modulus, remainder
nan: not a number
normal: gaussian
number numeric: number, integer
quotient div: divide, division, integer division
rational: fraction, ratio
round: nearest
s8 s16 s32 s64 sint: signed, integer
sgn: sign
sin: sine
sinh: hyperbolic sine
sqrt: square root
tan: tangent
tanh: hyperbolic tangent
u8 u16 u32 u64 uint: unsigned, integer
`;
