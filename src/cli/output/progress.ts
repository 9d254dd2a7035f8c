export interface Progress {
  advance(): void;
  end(): void;
}

/** A run that ends sooner shows nothing. */
const DELAY_MILLISECONDS = 300;
const REDRAW_MILLISECONDS = 80;
const BAR_WIDTH = 30;
const CLEAR_TO_END = "\x1b[K";

/** A bar on standard error, where that is a terminal. It leaves no trace when it ends. */
export function startProgress(total: number): Progress {
  let due = Date.now() + DELAY_MILLISECONDS;
  let done = 0;
  let isShown = false;
  return {
    advance() {
      if (++done === total || Date.now() < due) return;
      const { stderr, env } = process;
      if (!stderr.isTTY || env.TERM === "dumb") return;
      due = Date.now() + REDRAW_MILLISECONDS;
      isShown = true;
      const bar = "#".repeat((BAR_WIDTH * done) / total).padEnd(BAR_WIDTH, ".");
      const line = `[${bar}] ${done}/${total} files`.slice(1 - (stderr.columns || Infinity));
      stderr.write(`\r${line}${CLEAR_TO_END}`);
    },
    end() {
      if (isShown) process.stderr.write(`\r${CLEAR_TO_END}`);
    },
  };
}
