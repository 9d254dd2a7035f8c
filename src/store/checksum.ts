const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/**
 * FNV-1a, four bytes at a step. It finds damage, not forgery. `node:crypto` takes longer to load
 * than this takes to run, and `zlib.crc32` is missing from early releases of Node 20.
 */
export function checksum(bytes: Uint8Array): number {
  const words = new Int32Array(Math.ceil(bytes.length / 4));
  new Uint8Array(words.buffer).set(bytes);
  let hash = FNV_OFFSET ^ bytes.length;
  for (let index = 0; index < words.length; index++) {
    hash = Math.imul(hash ^ (words[index] as number), FNV_PRIME);
    // A product carries only upwards, so the high bits are folded back.
    hash ^= hash >>> 15;
  }
  return hash >>> 0;
}
