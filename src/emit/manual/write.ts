import type { Manual, OutputFile } from "./manual.js";
import { isFragment, type RenderOptions } from "./options.js";
import { WRITERS } from "./writers.js";

/** The files of a manual, the main page first. */
export function writeManual(manual: Manual, options: RenderOptions): [OutputFile, ...OutputFile[]] {
  const writer = WRITERS[options.to];
  return writer
    .write(manual, {
      fragment: isFragment(options),
      frontMatter: options.frontMatter,
      manPath: options.manPath,
    })
    .map(({ path, text, extension = writer.extension }) => ({
      path: path + extension,
      text,
    })) as [OutputFile, ...OutputFile[]];
}
