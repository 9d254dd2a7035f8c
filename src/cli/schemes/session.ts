// Runs steps in one Scheme process, and starts another after a step that hangs or crashes.
import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { preamble } from "../../examples/scheme/preamble.js";
import { inTemporaryFolder, startChild } from "./children.js";
import { startClock } from "./clock.js";
import type { ExtraLibraries, Preset } from "./presets.js";

export interface Scheme extends Omit<Preset, "programs" | "source"> {
  /** For messages. */
  name: string;
  program: string;
}

export interface Script {
  /** Top-level forms, which run again in each new process. */
  setup: string;
  /** Expressions. Each gives a list of objects: strings are displayed, and others written. */
  steps: string[];
  /** Standard names that the imported libraries may define anew. */
  standardNames?: string[];
  extra?: ExtraLibraries;
  /** For each step. */
  seconds?: number;
}

/** `failure` completes a sentence about the step, such as "did not end in 10 s". */
export type Answer = { fields: string[] } | { failure: string };

/** One answer for each step, or the reason why the setup failed. */
export type Attempt = { answers: Answer[] } | { failure: string };

export const DEFAULT_SECONDS = 10;
/** Loading a library may mean compiling it. */
const SETUP_SECONDS = 60;
const MAX_OUTPUT = 1_000_000;

export async function runScript(scheme: Scheme, script: Script): Promise<Attempt> {
  const answers: Answer[] = [];
  do {
    const steps = script.steps.slice(answers.length);
    const [setup, ...rest] = await inTemporaryFolder((folder) =>
      runOnce(scheme, { ...script, steps }, folder),
    );
    if (setup && "failure" in setup) return setup;
    answers.push(...rest);
  } while (answers.length < script.steps.length);
  return { answers };
}

/** The first answer is the setup's. Only the last can be a failure. */
function runOnce(scheme: Scheme, script: Script, folder: string): Promise<Answer[]> {
  const { steps, extra = { folders: [], files: [] }, seconds = DEFAULT_SECONDS } = script;
  const mark = randomUUID();
  const path = join(folder, "srfidoc-script.scm");
  writeFileSync(path, scriptText(scheme, script, mark));
  const { child, stop } = startChild([scheme.program, ...scheme.arguments(path, extra)], folder);

  return new Promise((resolve) => {
    const answers: Answer[] = [];
    const output = { stdout: "", stderr: "" };
    let stopClock = limitTime(Math.max(seconds, SETUP_SECONDS));

    function limitTime(limit: number): () => void {
      return startClock(child.pid, limit, () => finish(`did not end in ${limit} s`));
    }
    function finish(failure?: string): void {
      stopClock();
      stop();
      child.stdout.destroy();
      child.stderr.destroy();
      resolve(failure === undefined ? [...answers] : [...answers, { failure }]);
    }
    function receive(stream: keyof typeof output, text: string): void {
      output[stream] += text;
      for (let end; (end = output.stdout.indexOf(`${mark}.`)) >= 0;) {
        answers.push({ fields: output.stdout.slice(0, end).split(`${mark}:`).slice(1) });
        Object.assign(output, { stdout: output.stdout.slice(end + mark.length + 1), stderr: "" });
        if (answers.length > steps.length) return finish();
        stopClock();
        stopClock = limitTime(seconds);
      }
      if (output[stream].length > MAX_OUTPUT) finish("printed more than 1 MB");
    }

    child.stdout.setEncoding("utf8").on("data", (text: string) => receive("stdout", text));
    child.stderr.setEncoding("utf8").on("data", (text: string) => receive("stderr", text));
    child.on("error", (error) => finish(`could not start: ${error.message}`));
    // A process that it left behind would hold the pipes open.
    child.on("exit", stop);
    child.on("close", (code, signal) => {
      const said = (output.stderr.trim() || output.stdout.trim()).replace(/\s+/g, " ");
      finish(
        `ended the process (${signal ?? `status ${code}`})${said && `: ${said.slice(0, 200)}`}`,
      );
    });
  });
}

/** Answers stand between marks, which tell them from what the code itself prints. */
function scriptText({ dialect }: Scheme, script: Script, mark: string): string {
  return `${preamble(dialect, script.standardNames)}
(define srfidoc-port (current-output-port))
(define (srfidoc-answer fields)
  (for-each (lambda (field)
              (display "${mark}" srfidoc-port)
              (display ":" srfidoc-port)
              ((if (string? field) display write) field srfidoc-port))
            fields)
  (display "${mark}" srfidoc-port)
  (display "." srfidoc-port)
  (srfidoc-flush))
${script.setup}
${["'()", ...script.steps].map((step) => `(srfidoc-answer ${step})`).join("\n")}
`;
}
