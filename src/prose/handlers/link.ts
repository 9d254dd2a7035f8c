import type { Handler } from "../flow.js";
import { resolveUrl } from "../urls.js";

/** An address that is spelled out against spam, to which no mail can go. */
const DISGUISED_ADDRESS = /^mailto:(?!.*(?:@|%40))/i;

export const link: Handler = (element, flow) => {
  const { href } = element.properties;
  const url = typeof href === "string" ? resolveUrl(href, flow.conversion.baseUrl) : undefined;
  if (url === undefined || DISGUISED_ADDRESS.test(url)) flow.addChildren(element);
  else flow.addMarked(element, { type: "link", url });
};
