// Prints the SRFI template with its placeholders filled in and its advice taken out.
import { readFileSync } from "node:fs";

const STATUS = `<p>This SRFI is currently in <em>draft</em> status.</p>
<ul><li>Received: 2026-03-02</li></ul>`;

const text = readFileSync(process.argv[2], "utf8")
  .replace(/<p style="color: red;">.*?<\/p>\s*<p>.*?<\/p>/s, STATUS)
  .replace(/<p>\?\?\? .*?<\/p>/gs, "<p>Some text.</p>")
  .replace(/<p>(?:Please|Also by convention|We use the phrase).*?<\/p>/gs, "")
  .replaceAll("???title???", "Tallies")
  .replaceAll("???author(s)???", "Robin Example")
  .replaceAll(/###|\?\?\?/g, "999")
  .replace("[year] [copyright holder]", "2026 Robin Example")
  .replace("202?", "2026");
process.stdout.write(text);
