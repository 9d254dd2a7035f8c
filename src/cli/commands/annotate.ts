import type { Command } from "commander";

export function define(command: Command): void {
  command
    .description("add the standard classes and ids")
    .action(() => command.error("annotate is not built yet"));
}
