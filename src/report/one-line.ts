import { printable } from "../model/printable.js";

/** Text that is safe to print and stays on its line. Each character stays one character. */
export function oneLine(text: string): string {
  return printable(text.replace(/[\t\r\n]/g, " "));
}
