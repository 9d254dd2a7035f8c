import type { Command } from "commander";

export function define(command: Command): void {
  command
    .description("write manuals and spec files")
    .action(() => command.error("render is not built yet"));
}
