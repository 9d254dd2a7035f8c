/** How a reader sees a character of a line. */
export type TextStyle = "plain" | "code" | "variable" | "bold" | "struck";
export type StyleAt = (index: number) => TextStyle;
