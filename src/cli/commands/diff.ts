import type { Command } from "commander";

export function define(command: Command): void {
  command
    .description("show what changed in the API")
    .action(() => command.error("diff is not built yet"));
}
