const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/**
 * FNV-1a, four bytes at a step. It finds damage, not forgery. `node:crypto` takes longer to load
 * than this takes to run, and `zlib.crc32` is missing from early releases of Node 20.
 */
export function checksum(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const wholeWords = bytes.length & ~3;
  let hash = FNV_OFFSET ^ bytes.length;
  for (let at = 0; at < bytes.length; at += at < wholeWords ? 4 : 1) {
    const word = at < wholeWords ? view.getInt32(at, true) : view.getUint8(at);
    const product = Math.imul(hash ^ word, FNV_PRIME);
    // A product carries only upwards, so the high bits are folded back.
    hash = product ^ (product >>> 15);
  }
  return hash >>> 0;
}
