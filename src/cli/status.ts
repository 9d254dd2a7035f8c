// Messages on standard error, and the exit code.

export const ExitCode = { success: 0, findings: 1, failure: 2 } as const;

/** Sets the exit code, unless it already tells of something worse. */
export function raiseExitCode(code: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}

export function warn(message: string): void {
  process.stderr.write(`srfidoc: ${message}\n`);
}

/** Names a failure and its cause, with no stack trace. The run may go on, and will exit with 2. */
export function reportFailure(error: unknown, path?: string): void {
  const cause = error instanceof Error ? error.message : String(error);
  warn(path === undefined ? cause : `${path}: ${cause}`);
  raiseExitCode(ExitCode.failure);
}

/** Ends the run quietly when the reader of our output has gone. */
export function handleStreamErrors(): void {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") reportFailure(error, "standard output");
    process.exit();
  });
}
