// Marks the section that is being read, and closes the drawer once a link in it is followed.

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
  let current: HTMLElement | undefined;
  const follow = (): void => {
    const link = sections.findLast(
      ({ heading }) => heading && heading.getBoundingClientRect().top < READING_LINE,
    )?.link;
    if (link === current) return;
    current?.removeAttribute("aria-current");
    link?.setAttribute("aria-current", "location");
    // Someone who has scrolled the sidebar away from the sections is using the list of names.
    if (link && (!current || isInView(current, sidebar)) && !isInView(link, sidebar)) {
      sidebar.scrollTop = link.offsetTop - sidebar.clientHeight / 2;
    }
    current = link;
  };
  addEventListener("scroll", follow, { passive: true });
  follow();
}

function isInView({ offsetTop, offsetHeight }: HTMLElement, sidebar: HTMLElement): boolean {
  const top = offsetTop - sidebar.scrollTop;
  return top >= 0 && top + offsetHeight <= sidebar.clientHeight;
}
