/** How Schemes say that a name has no binding. */
export const UNBOUND = /unbound|undefined (?:variable|identifier)|not bound|not defined/i;
