import type { Handler } from "../flow.js";
import { resolveUrl } from "../urls.js";

export const link: Handler = (element, flow) => {
  const { href } = element.properties;
  const url = typeof href === "string" ? resolveUrl(href, flow.conversion.baseUrl) : undefined;
  if (url === undefined) flow.addChildren(element);
  else flow.addMarked(element, { type: "link", url });
};
