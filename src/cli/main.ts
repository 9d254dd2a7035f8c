#!/usr/bin/env node
import { CommanderError } from "commander";
import { createProgram } from "./program.js";
import { ExitCode, handleStreamErrors, raiseExitCode, reportFailure } from "./output/status.js";

handleStreamErrors();
try {
  const program = await createProgram(process.argv[2]);
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) reportFailure(error);
  else if (error.exitCode !== 0) raiseExitCode(ExitCode.failure);
}
