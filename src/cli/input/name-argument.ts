import type { Command } from "commander";

/** Lets an argument begin with a hyphen, as `->string` does. Mistyped options are still refused. */
export function allowSchemeNames(command: Command): Command {
  return command.allowUnknownOption().hook("preAction", () => {
    const end = process.argv.indexOf("--");
    const quoted = end < 0 ? [] : process.argv.slice(end + 1);
    const option = command.args.find((word) => /^--?[a-z]/i.test(word) && !quoted.includes(word));
    if (option !== undefined) command.error(`error: unknown option '${option}'`);
  });
}
