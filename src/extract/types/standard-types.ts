// The predicates that may serve as types in any library, since a standard defines them.

const R7RS_SMALL = `
  binary-port boolean bytevector char complex eof-object error-object even exact exact-integer
  file-error finite inexact infinite input-port integer list nan negative null number odd
  output-port pair port positive procedure promise rational read-error real string symbol
  textual-port vector zero`;

const R6RS = `
  assertion-violation buffer-mode condition error fixnum flonum hashtable i/o-error
  i/o-filename-error i/o-port-error identifier message-condition record record-type-descriptor
  serious-condition violation warning`;

/** From the red and tangerine editions. */
const R7RS_LARGE = `
  bag box char-set circular-list comparator dotted-list ephemeron hash-table hashmap ideque ilist
  ipair list-queue lseq mapping regexp regexp-match rlist rpair set stream text textual
  u8vector s8vector u16vector s16vector u32vector s32vector u64vector s64vector f32vector f64vector
  c64vector c128vector u8 s8 u16 s16 u32 s32 u64 s64 f32 f64 c64 c128`;

export const STANDARD_TYPES: ReadonlySet<string> = new Set(
  `${R7RS_SMALL} ${R6RS} ${R7RS_LARGE}`
    .trim()
    .split(/\s+/)
    .map((stem) => `${stem}?`),
);
