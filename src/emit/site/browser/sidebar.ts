// Marks the section that is being read and lists its names. Closes the drawer behind a link.

/** A section is being read once its heading is this near the top of the window. */
const READING_LINE = 120;

export function setUpSidebar(): void {
  const sidebar = document.querySelector<HTMLElement>(".sidebar");
  if (!sidebar) return;
  sidebar.addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest("a")) sidebar.togglePopover(false);
  });

  const sections = [...sidebar.querySelectorAll<HTMLAnchorElement>(".sections a")].map((link) => ({
    link,
    heading: document.getElementById(decodeURIComponent(link.hash.slice(1))),
  }));
  const names = Object.assign(document.createElement("div"), { className: "names" });
  let current: HTMLElement | undefined;
  const follow = (): void => {
    const at = sections.findLastIndex(
      ({ heading }) => heading && heading.getBoundingClientRect().top < READING_LINE,
    );
    const { link, heading } = sections[at] ?? {};
    if (link === current) return;
    const wasInView = !current || isInView(current, sidebar);
    names.replaceChildren(...namesBetween(heading, sections[at + 1]?.heading));
    link?.after(names);
    current?.removeAttribute("aria-current");
    link?.setAttribute("aria-current", "location");
    // Someone who has scrolled the sidebar away from the sections is using the list of names.
    if (link && wasInView && !isInView(link, sidebar)) {
      sidebar.scrollTop = link.offsetTop - sidebar.clientHeight / 3;
    }
    current = link;
  };
  addEventListener("scroll", follow, { passive: true });
  follow();
}

/** A link for each name that is defined from one heading to the next. */
function namesBetween(heading?: Element | null, next?: Element | null): HTMLElement[] {
  const urls = new Map<string, string>();
  for (let part = heading; part && part !== next; part = part.nextElementSibling) {
    for (const name of part.querySelectorAll<HTMLAnchorElement>(":not(.members) > a.name")) {
      urls.set(name.text, name.hash);
    }
  }
  return [...urls].map(([text, href]) =>
    Object.assign(document.createElement("a"), { text, href }),
  );
}

function isInView({ offsetTop, offsetHeight }: HTMLElement, sidebar: HTMLElement): boolean {
  const top = offsetTop - sidebar.scrollTop;
  return top >= 0 && top + offsetHeight <= sidebar.clientHeight;
}
