// Writing results, so that no input and no whole file is ever lost.
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { dirname, resolve } from "node:path";
import { SrfidocError } from "../../model/error.js";
import { fileIdentity } from "../../read/identity.js";
import { holdSignals } from "./signals.js";
import { naming } from "./status.js";

type Piece = string | Uint8Array;
export type Content = Piece | Piece[];

const piecesOf = (content: Content): Piece[] => (Array.isArray(content) ? content : [content]);

const STANDARD_OUTPUT = new Set(["-", "/dev/stdout", "/dev/fd/1"]);
/** Names of open descriptors, which stay in use even where they lead to a plain file. */
const DESCRIPTOR = /^\/(?:dev\/(?:std(?:out|err)|fd\/\d+)|proc\/self\/fd\/\d+)$/;

/** A run has one list of inputs and may have thousands of outputs. */
const identities = new WeakMap<readonly string[], Set<string | undefined>>();

/** Writes to `file`, or to standard output where there is none. Refuses to replace an input. */
export function writeOutput(content: Content, file = "-", inputs: readonly string[] = []): void {
  if (STANDARD_OUTPUT.has(file)) {
    naming("cannot write standard output", () => writeStandardOutput(content));
    return;
  }
  refuseInput(file, inputs);
  naming(`cannot write ${file}`, () => writeWhole(destinationOf(file), content, false));
}

/** Throws where `file` is one of `inputs` under any name. */
export function refuseInput(file: string, inputs: readonly string[]): void {
  const identity = fileIdentity(destinationOf(file));
  if (identity === undefined) return;
  if (!identities.has(inputs)) identities.set(inputs, new Set(inputs.map(fileIdentity)));
  if (identities.get(inputs)?.has(identity)) {
    throw new SrfidocError(`${file}: the output would overwrite an input`);
  }
}

/** Creates or replaces a file atomically, and flushes it: it may be the user's only copy. */
export function replaceFile(path: string, content: Content): void {
  naming(`cannot write ${path}`, () => writeWhole(destinationOf(path), content, true));
}

/** `new/../a` names no file until the folder `new` is made, and then it names `a`. */
function destinationOf(path: string): string {
  return existsSync(dirname(path)) ? path : resolve(path);
}

function writeStandardOutput(content: Content): void {
  // On a file, the stream takes a short write to a full disk for success.
  if (fstatSync(1).isFile()) writePieces(1, content);
  else for (const piece of piecesOf(content)) process.stdout.write(piece);
}

function writePieces(descriptor: number, content: Content): void {
  for (const piece of piecesOf(content)) writeFileSync(descriptor, piece);
}

function writeWhole(path: string, content: Content, flush: boolean): void {
  const old = statSync(path, { throwIfNoEntry: false });
  if ((old && !old.isFile()) || DESCRIPTOR.test(path)) {
    const device = openSync(path, "a");
    try {
      writePieces(device, content);
    } finally {
      closeSync(device);
    }
    return;
  }
  if (old) accessSync(path, constants.W_OK);
  if (old && !Array.isArray(content) && touchIfSame(path, old, content)) return;
  const target = followLinks(path);
  if (!old) mkdirSync(dirname(target), { recursive: true });

  holdSignals();
  const temporary = `${dirname(target)}/.srfidoc-${Math.random().toString(36).slice(2)}.tmp`;
  const descriptor = openSync(temporary, "wx");
  try {
    try {
      if (old) copyAccess(old, descriptor);
      writePieces(descriptor, content);
      if (flush) fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Most pages of a folder are as the last run left them. Their time still moves on, for `make`. */
function touchIfSame(path: string, { size }: Stats, content: Piece): boolean {
  try {
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    if (bytes.length !== size || !readFileSync(path).equals(bytes)) return false;
    const now = Date.now() / 1000;
    utimesSync(path, now, now);
    return true;
  } catch {
    // A file that can't be read, or is another's, may still be replaced.
    return false;
  }
}

/** The file that a chain of links ends at, which need not exist yet. */
function followLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

function copyAccess(old: Stats, descriptor: number): void {
  try {
    fchmodSync(descriptor, old.mode);
    fchownSync(descriptor, old.uid, old.gid);
  } catch {
    // Only root may give a file away, and some file systems have no modes.
  }
}
