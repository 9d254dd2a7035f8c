// V8's defaults suit a server. A run of seconds ends before most of its compiling is repaid, and
// that compiling takes the cores that the workers need.
import { setFlagsFromString } from "node:v8";

const FLAGS = [
  "--no-turbo-inlining",
  "--always-sparkplug",
  // A document's tree dies young, however long its first nodes seem to live.
  "--no-allocation-site-pretenuring",
  "--semi-space-growth-factor=16",
];

/** V8 prints an error for a flag that it does not have, and later versions dropped this one. */
const FLAGS_OF_V8_11 = ["--interrupt-budget=800000"];

export function tuneForLongRun(): void {
  const flags = process.versions.v8.startsWith("11.") ? [...FLAGS, ...FLAGS_OF_V8_11] : FLAGS;
  for (const flag of flags) setFlagsFromString(flag);
}
