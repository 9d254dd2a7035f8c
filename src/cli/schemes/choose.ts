// From `--scheme`, `--command` and `--import`, or the lack of them, to a Scheme that runs.
import { accessSync, constants, existsSync, statSync } from "node:fs";
import { basename, delimiter, resolve } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { SrfidocError } from "../../model/error.js";
import { R6RS, R7RS } from "../../examples/scheme/dialects.js";
import { type Preset, type PresetName, PRESETS } from "./presets.js";
import { runScript, type Scheme } from "./session.js";

export interface SchemeOptions {
  scheme?: PresetName;
  command?: string;
  import?: string;
}

type Choice = Pick<Preset, "dialect" | "library" | "standards" | "libraryFile">;

const NAMED: [string, Preset][] = Object.entries(PRESETS);

const STANDARD_CHOICES: Choice[] = [
  { dialect: R7RS, library: "(srfi N)", standards: ["r7rs"] },
  { dialect: R6RS, library: "(srfi :N)", standards: ["r6rs"] },
];

export function addSchemeOptions(command: Command): Command {
  return command
    .addOption(new Option("--scheme <name>", "the Scheme to run").choices(Object.keys(PRESETS)))
    .option("--command <command>", "any other Scheme: a command that runs a script file")
    .addOption(importOption());
}

export function importOption(): Option {
  const help = "the library to import, with N for the number, such as '(srfi srfi-N)'";
  return new Option("--import <library>", help).argParser((value) => {
    if (/^(?:\([^";]*\)|[^\s()";]+)$/.test(value) && isBalanced(value)) return value;
    throw new InvalidArgumentError("Expected one library name, such as '(srfi :N)'.");
  });
}

/** With no option, the first Scheme that is installed, of those that `suits` prefers. */
export async function chooseScheme(
  options: SchemeOptions,
  suits: (scheme: Scheme) => boolean = () => true,
): Promise<Scheme> {
  const scheme =
    options.command === undefined
      ? installedScheme(options.scheme, suits)
      : await commandScheme(options.command, options.scheme);
  return { ...scheme, library: options.import ?? scheme.library };
}

/** The name under which a Scheme has an SRFI, or a part of it such as `base`. */
export function libraryNameIn(
  { library }: Pick<Scheme, "library">,
  srfi: number,
  parts: string[] = [],
): string {
  const name = library.replace(/\bN\b/g, String(srfi));
  return parts.length === 0 ? name : name.replace(/\)$/, () => ` ${parts.join(" ")})`);
}

function installedScheme(wanted: string | undefined, suits: (scheme: Scheme) => boolean): Scheme {
  const presets = NAMED.filter(([name]) => name === (wanted ?? name));
  const installed = presets.flatMap(([name, preset]) => {
    const program = preset.programs.map(findProgram).find(Boolean);
    return program ? [{ ...preset, name, program }] : [];
  });
  const scheme = installed.find(suits) ?? installed[0];
  if (scheme) return scheme;
  const sources = presets.map(([name, { source }]) => `\n  ${name}: ${source}`).join("");
  throw new SrfidocError(
    `${wanted ? `${wanted} is not` : "no Scheme is"} on the PATH. Give a --command, or install${sources}`,
  );
}

async function commandScheme(command: string, presetName: string | undefined): Promise<Scheme> {
  const [first = "", ...words] = splitWords(command);
  const program = findProgram(first);
  if (!program) throw new SrfidocError(`--command: there is no program \`${first}\``);
  const name = basename(first);
  const [, preset] =
    NAMED.find(([each, { programs }]) =>
      presetName ? each === presetName : programs.includes(name),
    ) ?? [];
  // The command runs in another folder.
  const given = words.map((word) => (/[/.]/.test(word) && existsSync(word) ? resolve(word) : word));
  const asGiven: Preset["arguments"] = (script, { folders: [folder = "."] }) =>
    (given.some((word) => word.includes("{script}")) ? given : [...given, "{script}"]).map((word) =>
      word.replace(/\{(script|lib)\}/g, (_, key) => (key === "script" ? script : folder)),
    );
  const candidates: Scheme[] = [];
  if (preset) {
    const withPreset: Preset["arguments"] = (...all) => [...given, ...preset.arguments(...all)];
    candidates.push({ ...preset, name, program, arguments: withPreset });
  }
  for (const choice of preset ? [preset] : STANDARD_CHOICES)
    candidates.push({ ...choice, name, program, arguments: asGiven });

  const failures: string[] = [];
  for (const scheme of candidates) {
    const result = await runScript(scheme, { setup: "", steps: [] });
    if ("answers" in result) return scheme;
    failures.push(result.failure);
  }
  throw new SrfidocError(
    `--command must run an R7RS or R6RS program, but a trial with \`${command}\` ${failures[0]}`,
  );
}

/** As a shell would, with quotation marks but no expansion. */
function splitWords(command: string): string[] {
  const words = command.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

function isBalanced(text: string): boolean {
  return text.split("(").length === text.split(")").length;
}

function findProgram(name: string): string | undefined {
  const folders = name === basename(name) ? (process.env.PATH ?? "").split(delimiter) : ["."];
  const files = process.platform === "win32" ? [`${name}.exe`, name] : [name];
  return folders.flatMap((folder) => files.map((file) => resolve(folder, file))).find(isProgram);
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
