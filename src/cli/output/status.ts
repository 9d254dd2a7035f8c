// Messages on standard error, and the exit code.
import { SrfidocError } from "../../model/error.js";
import { printable } from "../../model/printable.js";

export const ExitCode = { success: 0, findings: 1, failure: 2 } as const;

/** The system's errors in plain words, where its own are obscure. */
const SYSTEM_CAUSES = new Map([
  ["ENOENT", "no such file or folder"],
  ["EISDIR", "is a folder, not a file"],
  ["ENOTDIR", "a part of the path is a file, not a folder"],
  ["EEXIST", "a file is in the way"],
  ["ELOOP", "the symbolic links form a loop"],
  ["ENOSPC", "the disk is full"],
  ["EDQUOT", "the disk quota is used up"],
  ["EPERM", "permission denied"],
]);

/** Errors that only a mistake in the program raises. */
const FAULTS = [TypeError, RangeError, ReferenceError];

/** Sets the exit code, unless it already tells of something worse. */
export function raiseExitCode(code: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}

/** Waits for output that a full pipe holds back, or a log of both streams would get it in mid-line. */
export function tell(text: string): void {
  const write = (): boolean => process.stderr.write(text);
  if (process.stdout.writableLength > 0) process.stdout.write("", write);
  else write();
}

const asMessage = (message: string): string => `srfidoc: ${printable(message)}\n`;

export function warn(message: string): void {
  tell(asMessage(message));
}

/** The cause of a failure in plain words, after the path that it concerns. */
export function describeFailure(error: unknown, path?: string): string {
  const place = path ?? (error as NodeJS.ErrnoException | undefined)?.path;
  return place === undefined ? causeOf(error) : `${displayPath(place)}: ${causeOf(error)}`;
}

/** Runs `action`, and puts `place` before the cause of any failure. */
export function naming<T>(place: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new SrfidocError(describeFailure(error, place));
  }
}

export function displayPath(path: string): string {
  if (path === "-") return "standard input";
  return path === "" || /[\n\r]/.test(path) ? JSON.stringify(path) : path;
}

export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { code = "", message } = error as NodeJS.ErrnoException;
  if (FAULTS.some((type) => error instanceof type)) return `internal error: ${message}`;
  return SYSTEM_CAUSES.get(code) ?? /^E[A-Z]+: ([^,]+), /.exec(message)?.[1] ?? message;
}

/** Names a failure and its cause, with no stack trace. The run may go on, and will exit with 2. */
export function reportFailure(error: unknown, path?: string): void {
  // At once, since the process may end here.
  process.stderr.write(asMessage(describeFailure(error, path)));
  raiseExitCode(ExitCode.failure);
}

/** Ends the run quietly when the reader of our output has gone, and plainly on any stray error. */
export function handleStreamErrors(): void {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") reportFailure(error, "standard output");
    process.exit();
  });
  // With nobody to read the messages, the work can still be done.
  process.stderr.on("error", () => undefined);
  process.on("uncaughtException", (error) => {
    reportFailure(error);
    process.exit();
  });
}
