import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { encodeLike } from "../../src/read/decode.js";
import { formatOf } from "../../src/read/format.js";
import { sourceFromBytes } from "../../src/read/source.js";

const read = (bytes, path = "a.html") => sourceFromBytes(Buffer.from(bytes), path);
const latin1 = (text) => Buffer.from(text, "latin1");
const utf16 = (text) => Buffer.from(text, "utf16le");
const text = "<p>André’s\r\n€";
const legacy = "<p>Andr\xe9\x92s\r\n\x80";

test.each([
  ["UTF-8", Buffer.from(text), []],
  ["UTF-8", Buffer.from(`\ufeff${text}`), []],
  ["UTF-16LE", utf16(`\ufeff${text}`), []],
  ["UTF-16LE", utf16(text), []],
  ["UTF-8", Buffer.from(`\n\x1b[1m${text}`), [/^line 2: .*escape code/]],
  ["UTF-16BE", utf16(`\ufeff${text}`).swap16(), []],
  ["UTF-16BE", utf16(text).swap16(), []],
  ["windows-1252", latin1(`<meta charset="ISO-8859-1">${legacy}`), []],
  ["windows-1252", latin1(`<?xml version="1.0" encoding="windows-1252"?>${legacy}`), []],
  ["windows-1252", latin1(`;; -*- coding: latin-1 -*-\n${legacy}`), []],
  ["windows-1252", latin1(legacy), [/^line 1: read as Windows-1252.*declares no encoding/]],
  ["windows-1252", latin1(`<meta charset=utf-8>\n${legacy}`), [/^line 2: .*declares utf-8/]],
  ["UTF-8", Buffer.from(`<meta charset=latin1>${text}`), [/read as UTF-8, though.*latin1/]],
])("%s is read, and written back as it was (%#)", (encoding, bytes, notes) => {
  const source = read(bytes);
  expect(source.text.slice(source.text.indexOf("<p>"))).toBe(text);
  expect(source.text).not.toContain("\ufeff");
  expect(source).toMatchObject({
    encoding,
    notes: notes.map((note) => expect.stringMatching(note)),
  });
  expect(Buffer.from(encodeLike(source, source.text))).toEqual(bytes);
});

test("a damaged byte in UTF-8 is read and named, and the file is not rewritten", () => {
  const source = read(Buffer.concat([Buffer.from("<p>é\n"), latin1("\xe9")]));
  expect(source.text).toBe("<p>é\n\ufffd");
  expect(source.notes).toEqual(["line 2: read bytes that are not UTF-8 as U+FFFD"]);
  expect(() => encodeLike(source, source.text)).toThrow("bytes that are not UTF-8");
});

test("a character that the encoding lacks is refused", () => {
  const source = read("<meta charset=latin1><p>a");
  expect(() => encodeLike(source, "→")).toThrow(`"→" can't be written in windows-1252`);
});

test("any bytes are written back exactly, or refused", () => {
  const openings = ["", "\xef\xbb\xbf", "\xff\xfe", "\xfe\xff"].concat(
    ["koi8-r", "shift_jis", "gbk", "iso-8859-7", "iso-2022-jp"].map(
      (name) => `<meta charset=${name}>`,
    ),
  );
  let written = 0;
  const property = fc.property(fc.constantFrom(...openings), fc.uint8Array(), (opening, rest) => {
    const bytes = Buffer.concat([latin1(opening), rest]);
    try {
      const source = read(bytes, "a.md");
      const isSame = bytes.equals(encodeLike(source, source.text));
      written++;
      return isSame;
    } catch (error) {
      return error.name === "SrfidocError";
    }
  });
  fc.assert(property, { seed: 8, numRuns: 1500 });
  expect(written).toBeGreaterThan(300);
});

test.each([
  ["", "the file is empty"],
  ["\ufeff \n", "the file is empty"],
  [Buffer.alloc(100), "binary"],
  [Buffer.from(Array.from({ length: 999 }, (_, index) => (index * 151 + 7) % 256)), "binary"],
  ["a\n".repeat(200_000), "past the limit of 200,000 lines"],
  ["%PDF-1.7", "a PDF"],
  [gzipSync(text), "a compressed file"],
  ["From: <Saved by Blink>\r\n", "a web archive"],
  [utf16(`\ufeff${text}`).subarray(0, -1), "cut short"],
  ['<p>See <a href="ht', "cut short, in the middle of a tag"],
  ["<html><p>Returns the fi", "cut short, in the middle of a line"],
])("bad file %# is refused", (bytes, cause) => {
  expect(() => read(bytes)).toThrow(cause);
});

test("a page without its optional end tags is read", () => {
  expect(read("<html><p>a < b\x01<p>Editor: Bo").notes).toEqual([]);
  expect(read("<html><p>Text</p>\n").notes).toEqual([expect.stringContaining("may be cut short")]);
});

test.each([
  ["a.md", "<!-- c -->\n<!DOCTYPE html>", "html"],
  ["a.HTM", "# a", "html"],
  ["a.md", "(a)", "markdown"],
  ["a.txt", "<H1>a</H1>", "html"],
  ["-", "A title<p>text", "html"],
  ["-", "<!-- c -->\n\n# a", "markdown"],
  ["-", "---\ntitle: a\n---\n", "markdown"],
  ["-", "\n;; a\n((name . a))", "scheme"],
  ["-", "#!r6rs\n(library)", "scheme"],
])("%s holding %j is %s", (path, content, format) => {
  expect(formatOf(path, content)).toBe(format);
});
