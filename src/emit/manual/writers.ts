import { asciidocWriter } from "./asciidoc/writer.js";
import { manWriter } from "./man/writer.js";
import type { Writer } from "./manual.js";
import { markdownWriter } from "./markdown.js";
import type { ManualFormat } from "./options.js";
import { svnwikiWriter } from "./svnwiki/writer.js";
import { texinfoWriter } from "./texinfo/writer.js";

export const WRITERS: Record<ManualFormat, Writer> = {
  markdown: markdownWriter({ gfm: false }),
  gfm: markdownWriter({ gfm: true }),
  texinfo: texinfoWriter,
  svnwiki: svnwikiWriter,
  man: manWriter,
  asciidoc: asciidocWriter,
};
