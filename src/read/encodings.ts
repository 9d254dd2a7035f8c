// Between bytes and text, in an encoding that is already known.

export const UTF_8 = "UTF-8";
export const WINDOWS_1252 = "windows-1252";

/** The standard name for a label such as `latin1`; undefined for one that can't be decoded. */
export function encodingNamed(label: string): string | undefined {
  for (const spelling of [label, label.replace(/-(?:unix|dos|mac)$|(?<=latin)-/gi, "")]) {
    try {
      return new TextDecoder(spelling).encoding.replace(/^utf.*/, (name) => name.toUpperCase());
    } catch {
      continue;
    }
  }
  return undefined;
}

/** Bytes that the encoding lacks become U+FFFD. */
export function decodeAs(bytes: Buffer, encoding: string): string {
  if (encoding === UTF_8) return bytes.toString("utf8");
  if (encoding === "UTF-16LE") return bytes.toString("utf16le");
  if (encoding === "UTF-16BE") return Buffer.from(bytes).swap16().toString("utf16le");
  // Unless it streams, some releases of Node take Windows-1252 for Latin-1.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The bytes of `text`, or the first character that can't be written. */
export function encodeAs(text: string, encoding: string): Buffer | string {
  if (encoding === UTF_8) return Buffer.from(text, "utf8");
  if (encoding === "UTF-16LE") return Buffer.from(text, "utf16le");
  if (encoding === "UTF-16BE") return Buffer.from(text, "utf16le").swap16();

  const byteOf = new Map<string, number>();
  for (let byte = 0; byte <= 0xff; byte++) byteOf.set(decodeAs(Buffer.of(byte), encoding), byte);
  byteOf.delete("\ufffd");
  const characters = Array.from(text);
  const missing = characters.find((character) => !byteOf.has(character));
  return missing ?? Buffer.from(characters.map((character) => byteOf.get(character) as number));
}
