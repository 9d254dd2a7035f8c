/** The words that say what a thing is done to, and how. */
export const THINGS = `
alist: association list, assoc list
all: whole, entire, everything
approximate: approximately, tolerance, nearly, almost, close to
args arguments arg: arguments, args, argv, command line, parameters
arity: number of arguments, how many arguments, argument count
array: matrix, multidimensional, tensor
atime: access time
back right end: end, last, back, rear, trailing
bag: multiset
binary: bytes, raw
bitvector: bit array, bitset, bitmap, bit string
bitwise: bits
blob bytevector u8vector: bytevector, byte vector, byte array, bytes, buffer
bool boolean: boolean, bool, true or false
box: cell
byte u8: byte, octet
car first front: first, head, front, peek
cc: current continuation, early exit, early return, escape, non local exit
cdr tail: rest, tail
char: character
char-set: charset, character class
ci: ignoring case, case insensitive, without case
circular: cycle, cyclic, forever, endless
client: connect
codec transcoder: encoding, charset
color: colour
column columnar tabular: columns, table
command: program
comparator: ordering, comparison
cond if when: conditional
condition error exception violation: error, exception
cpu: processor
current: now
default: fallback, missing
delay lazy: lazy, promise, defer, postpone
deque: double ended queue, queue
dict: dictionary
dimensions shape: size
dir directory: directory, folder, dir
dotted: improper
ec: comprehension
empty null: empty
endian endianness: byte order, big endian, little endian
entries: pairs
enum: enumeration
environment env: environment, env
eof: end of file, end of input
eol: line ending, end of line
ephemeron weakness: weak
fd: file descriptor
fence barrier: fence, barrier
field: slot
fifo: named pipe
flex: growable, resizable, dynamic, adjustable
fluid parameter parameterize: dynamic, dynamically scoped
generator: iterator
gid: group id
guardian: finalizer, finalize, garbage collected
hash: hash code, digest
hash-table: dictionary, hash map, hashmap, hashtable
immutable: persistent, functional, read only
implementation: interpreter
info: information, metadata, stat, attributes
input: read
iota range: consecutive, range, sequence, numbers, integers
kw: keyword, named
lambda: anonymous function, closure
left: leading
length size: length, size, number of, how many, count, long, cardinality
localized locale: translate, translation, i18n, internationalization
machine: host, hostname, computer
mapping: ordered map, tree map, sorted map
maybe: option, optional
mode: permissions, chmod
monotonic: elapsed, clock
mtime: modification time, modified
mutable: modifiable, writable
mutex: lock
mv values: multiple values
neighbor: adjacent, consecutive
next successor: next, after, following, successor
nl newline: newline, line break
opt: optional
ordered: sorted
os: operating system, platform
output: write
owner: chown
parallel: concurrently, simultaneously
parent super: inherit, base, superclass
path: file name
pid: process id
position: seek, tell, offset
prefix: starts with, begins with
prev previous predecessor: previous, before, predecessor
procedure: function
rank: dimensions
record: struct, structure
regexp rx: regular expression, regex
rtd: record type descriptor
server: listen
shared: circular, cyclic
socket: tcp, network, connection
specific: local, data
stable: keep order, preserve order
standard-input: stdin
standard-output: stdout
standard-error error-port: stderr
stream: lazy list, lazy sequence
string: text
sub: part, slice, portion
suffix: ends with
symlink: symbolic link, soft link
syntax: macro
system: shell, shell command, subprocess, external program
temp temporary: temporary, temp
terminal: tty, console, screen
test: unit test
time timespec: timestamp, clock
ucs: code point, unicode
uid: user id
vector: array
`;
