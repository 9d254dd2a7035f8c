import { type Command, Option } from "commander";

const EXAMPLES = `
An editor starts this command. In Scheme files it gives hover, completion, signature help and
go-to-definition for the SRFIs in $SRFI_HOME, or else in ~/srfi. In SRFI documents and spec files
it gives findings, quick fixes and an outline. docs/editors.md has more set-ups.

Examples:
  Neovim:  vim.lsp.buf_attach_client(0, vim.lsp.start_client({ cmd = { "srfidoc", "lsp" } }))
  Emacs:   (add-to-list 'eglot-server-programs '(scheme-mode "srfidoc" "lsp"))`;

export function define(command: Command): void {
  command
    .description("run the language server on standard input and output")
    // Many clients pass these unasked. The server's library reads the second by itself.
    .addOption(new Option("--stdio").hideHelp())
    .addOption(new Option("--clientProcessId <id>").hideHelp())
    .addHelpText("after", EXAMPLES)
    .action(async () => {
      const { startServer } = await import("../../lsp/server.js");
      const { createServices } = await import("../lsp-services.js");
      startServer(createServices());
    });
}
