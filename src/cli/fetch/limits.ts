// Far above any real collection, and far below a full disk.
import { SrfidocError } from "../../model/error.js";

export const MAX_BYTES = 1_000_000_000;
export const MAX_ENTRIES = 100_000;

export function tooLarge(): SrfidocError {
  return new SrfidocError(
    `the archive is too large: the limit is ${MAX_BYTES / 1e6} MB unpacked, and ${MAX_ENTRIES} files`,
  );
}
