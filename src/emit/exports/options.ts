export interface ExportOptions {
  /** The file that the text will be saved in, for formats whose paths are relative to it. */
  output?: string;
}
