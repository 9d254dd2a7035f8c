import { SrfidocError } from "../model/error.js";

/** End tags are optional, so the last words of a licence and the editor's footer count too. */
const ENDING = /<\/(?:body|html)\b|in\s+the\s+software\.|particular\s+purpose\.|\bEditor:/i;
const UNENDED_TAG = /^<(?:\/|\/?[a-z][^>]*|![^>]*)$/i;

/** Refuses a page that is plainly cut short, and returns a note on one that may be. */
export function checkTruncation(html: string): string[] {
  if (/<\/html>/i.test(html.slice(-200)) || ENDING.test(html)) return [];
  const advice = "if it is whole, end it with </html>";
  if (UNENDED_TAG.test(html.slice(Math.max(html.lastIndexOf("<"), 0)))) {
    throw new SrfidocError(`the file is cut short, in the middle of a tag; ${advice}`);
  }
  if (!/<(?:html|body)\b/i.test(html)) return [];
  if (!/[>\r\n]$/.test(html.slice(-1))) {
    throw new SrfidocError(`the file is cut short, in the middle of a line; ${advice}`);
  }
  return [`the file may be cut short, since it has no licence and no end tag; ${advice}`];
}
