/** Whether standard output should be coloured. */
export function wantsColor(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== "0";
  // Off a terminal `isTTY` is undefined, for which picocolors makes its own guess, and colours in CI.
  return process.stdout.isTTY === true && TERM !== "dumb";
}
