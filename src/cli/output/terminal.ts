// Prints styled lines as the terminal allows: in its width, in colour, and through a pager.
import { spawn } from "node:child_process";
import { type Line, paint } from "../../emit/terminal/styled.js";
import { wantsColor } from "./color.js";

/** Longer lines of prose are hard to read, however wide the window is. */
const WIDEST_PROSE = 100;
const DEFAULT_WIDTH = 80;

/** The terminal's width. Undefined where the output goes elsewhere, unless `$COLUMNS` is set. */
export function terminalWidth(): number | undefined {
  const asked = Number(process.env.COLUMNS);
  return process.stdout.columns || (asked > 0 ? asked : undefined);
}

export function proseWidth(): number {
  return Math.min(terminalWidth() ?? DEFAULT_WIDTH, WIDEST_PROSE);
}

export async function printLines(lines: readonly Line[]): Promise<void> {
  const { isTTY, rows } = process.stdout;
  const text = paint(lines, wantsColor());
  const overflows = isTTY && lines.length >= rows && process.env.TERM !== "dumb";
  if (!overflows || !(await page(text))) process.stdout.write(text);
}

/** Shows `text` in the user's pager. False where there is none to run. */
function page(text: string): Promise<boolean> {
  const { PAGER } = process.env;
  if (PAGER?.trim() === "") return Promise.resolve(false);
  // By custom $PAGER is a shell command. LESS=FRX keeps our colours, as it does for git.
  const pager = spawn(PAGER ?? "less", {
    shell: PAGER !== undefined,
    stdio: ["pipe", "inherit", "inherit"],
    env: { LESS: "FRX", ...process.env },
  });
  const ignore = (): void => {};
  // Ctrl-C belongs to the pager, and the reader may quit before the end.
  process.on("SIGINT", ignore);
  pager.stdin.on("error", ignore).end(text);
  return new Promise<boolean>((resolve) => {
    pager.on("error", () => resolve(false));
    pager.on("close", (code) => resolve(wasRun(code)));
  }).finally(() => process.off("SIGINT", ignore));
}

/** A POSIX shell has two codes for a command that it can't run. cmd.exe gives 1 or 9009. */
export function wasRun(exitCode: number | null, platform = process.platform): boolean {
  return platform === "win32" ? !exitCode : exitCode !== 126 && exitCode !== 127;
}
