import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { checkLimit } from "./limits.js";

const CHUNK_SIZE = 1 << 16;
const RETRY_MILLISECONDS = 5;

/** The bytes of a file, or of standard input for `-`. An endless stream stops at the size limit. */
export function readBytes(path: string): Buffer {
  if (path === "-") return readToEnd(0);
  const descriptor = openSync(path, "r");
  try {
    return readToEnd(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function readToEnd(descriptor: number): Buffer {
  const { size } = fstatSync(descriptor);
  checkLimit("bytes", size);
  // One byte to spare finds the end of a plain file with no second buffer.
  let buffer = Buffer.allocUnsafe(size > 0 ? size + 1 : CHUNK_SIZE);
  let total = 0;
  for (let length; (length = readSome(descriptor, buffer.subarray(total))) > 0;) {
    checkLimit("bytes", (total += length));
    if (total === buffer.length) buffer = Buffer.concat([buffer], total * 2);
  }
  return buffer.subarray(0, total);
}

/** Waits for input even where another program has left the pipe or terminal non-blocking. */
function readSome(descriptor: number, buffer: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}
