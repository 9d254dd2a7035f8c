/** Links with any other scheme, such as `javascript:` or `data:`, are dropped. */
const SAFE_SCHEMES = new Set([
  "http",
  "https",
  "ftp",
  "mailto",
  "news",
  "irc",
  "doi",
  "urn",
  "git",
]);

const EMBEDDED_IMAGE = /^data:image\/(?:png|gif|jpeg|webp);base64,[\w+/=]*$/;

/** Where a link leads: `#id`, or a URL that is absolute if `base` is known. Undefined if unsafe. */
export function resolveUrl(reference: string, base: string | null): string | undefined {
  // A browser ignores these characters, so they must not hide a scheme from us.
  const written = reference.replace(/\p{Cc}/gu, "").trim();
  if (written.startsWith("#")) return written;
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(written)?.[1];
  if (scheme !== undefined && !SAFE_SCHEMES.has(scheme.toLowerCase())) return undefined;
  if (scheme !== undefined || base === null) return written || undefined;
  return URL.canParse(written, base) ? new URL(written, base).href : undefined;
}

export function resolveImageUrl(reference: string, base: string | null): string | undefined {
  return EMBEDDED_IMAGE.test(reference) ? reference : resolveUrl(reference, base);
}

/** Percent-encodes the ASCII `characters` that a format would read as its own markup. */
export function encodeCharacters(url: string, characters: RegExp): string {
  return url.replace(characters, (character) =>
    character > "~"
      ? encodeURIComponent(character)
      : `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`,
  );
}

/** The link to an id in the same page. */
export const fragmentOf = (anchor: string): string => `#${encodeCharacters(anchor, /[\s"#%<>]/g)}`;
