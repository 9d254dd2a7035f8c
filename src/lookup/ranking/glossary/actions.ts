/** The signs, and the words that say what is done. */
export const ACTIONS = `
?: check, test, whether
!: in place, destructively, mutate, modify
->: convert, conversion, turn, to, into, from, as, cast, collect
string-->: parse
->-string: format, stringify
=: equal, equality, same, compare, identical
< <=: less, smaller, compare, comparison, subset, before, alphabetical, lexicographic
> >=: greater, larger, superset, after
abort: throw, escape
accumulator: collect, sink
add adjoin: add, insert, push, put
add-back: append, enqueue, push
add-front cons: prepend, push, front, add
alias: another name, synonym, rename
any: exists, some, at least one
append concatenate concat catenate: append, concatenate, concat, join, combine, chain, glue
append-map: flatmap, flat map, flatten, mapcat
assoc assq assv: look up, lookup, find, key, alist, association list
assume assert: assert, assertion, precondition, invariant
begin start: begin, start
broadcast: wake all, wake up all, notify all
call run execute apply: run, execute, call, invoke
cancel: stop, abort
chain: pipe, pipeline, threading
check checked: validate, verify
clamp: limit, restrict, clip
clear reset: clear, empty, reset, remove all, delete all, erase, wipe
close shutdown: close, disconnect, shut down
compose: composition, combine
concatenate: flatten
contains exists member memq memv: contain, member, membership, has, have, include, present, in
contains: find, search, substring, occur, position
copy: clone, duplicate, slice
count: how many, how often, number of, occurrences, tally, frequency
create make: create, make, new, construct, constructor, build, allocate, initialize
cumulate scan: running, cumulative, prefix sum, scan
cut cute: partial, partially apply, curry, fix arguments, placeholder
dec: decrement, decrease
define: declare, create, definition
delete remove: delete, remove, erase, discard, drop, unset, without, exclude, reject
difference: subtract, minus, not in
disjoint: in common, overlap
downcase: lower case, lowercase
drop: skip, remove, discard, remove first, all but, without first, remove prefix
drop-right: remove last, all but last, without last, butlast, remove suffix
duplicates dups: duplicates, unique, distinct, dedupe, deduplicate, repeated
eval: evaluate
every: all, for all
exit: quit
extract share: slice, view
filter: keep, select, retain, only
find search: find, search, locate, first
fold reduce: fold, reduce, accumulate, aggregate
fold: fold left, left fold, foldl
fold-right: foldr
for-each walk: iterate, loop, traverse, visit, walk, each, every
force: evaluate
force-output: flush
format: printf, sprintf, interpolate, template
generate: fresh, unique, new
get ref lookup: get, look up, lookup, access, fetch, retrieve, read, extract
guard handler handle: catch, try, handle
inc: increment, increase
index: position, find, search, locate, where
intern: get or insert, if absent, if missing
intersection: in common, common, intersect, both, shared
join: wait, await
join joined: separator, separated, delimiter, intersperse
let: bind, binding, local
parameterize: bind, rebind
lock: acquire
map: transform, apply, each
match: destructure, pattern
merge union: merge, union, combine
not complement: invert, negate, complement, flip
pad padded: align, justify, fill, leading zeros
pad-both padded-both: center, centre
partition span break: split, separate, divide
peek: look ahead, lookahead, look at, without consuming
permute: transpose, reorder
pop: remove
prune: filter, remove
quick-sort: quicksort
merge-sort: mergesort
heap-sort: heapsort
raise: throw, signal
read: parse, deserialize, load, decode, input
recv: receive, read
ref: nth, at index, by index, at position, element, value
remove-back remove-front: pop
remove-front: dequeue
rename: move
replace: substitute
replicate repeat: repeat, times
reverse: backwards, invert, descending
run: trigger, fire
sample sampling: pick, choose, draw
schedule: later, after, delay, periodically
segment group: chunk, batch, pieces
send: transmit, write
set: change, assign, store, put, insert, update, modify, replace, overwrite
signal: notify, wake, wake up
sleep: pause, wait, delay, suspend
sort: order, arrange
sorted: in order, ordered
split tokenize: split, break, separate, tokens, words
start: spawn, launch, run
swap: exchange
tabulate unfold: generate, build, initialize, from function
take: first, first n, prefix
take-right: last, last n, suffix
terminate: kill, stop, cancel, abort
titlecase: capitalize, title case
trim: strip, whitespace, spaces
trimmed: truncate, shorten
unbox: get, box, unwrap
unlock: release
upcase: upper case, uppercase, capitals
update: modify, change
while: as long as, until
wind protect: cleanup, clean up, finally
write written display displayed show: print, output, serialize, write, display, encode, dump
xor: exclusive or, symmetric difference
ior: or, inclusive or
yield: give up
zip: pairwise, pair up, interleave
`;
