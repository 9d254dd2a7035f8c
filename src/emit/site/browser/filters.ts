// The filters of the home page. They are kept in its address, so that a choice can be linked to.

export function setUpFilters(): void {
  const form = document.querySelector<HTMLFormElement>("form.filters");
  if (!form) return;
  const controls = [...form.querySelectorAll<HTMLInputElement | HTMLSelectElement>("[name]")];
  const given = new URLSearchParams(location.search);
  for (const control of controls) control.value = given.get(control.name) ?? "";

  const chosen = (): URLSearchParams =>
    new URLSearchParams(controls.flatMap(({ name, value }) => (value ? [[name, value]] : [])));
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", () => {
    filter(form, chosen());
    history.replaceState(null, "", location.pathname + `?${chosen()}`.replace(/^\?$/, ""));
  });
  filter(form, chosen());
}

function filter(form: HTMLFormElement, choice: URLSearchParams): void {
  const [status, keyword] = [choice.get("status"), choice.get("keyword")];
  const words = (choice.get("text") ?? "").toLowerCase().split(/\s+/);
  const items = [...document.querySelectorAll<HTMLElement>(".documents > li")];
  for (const item of items) {
    const text = item.textContent.toLowerCase();
    const keywords = JSON.parse(item.dataset.keywords ?? "[]") as string[];
    item.hidden =
      (status !== null && item.dataset.status !== status) ||
      (keyword !== null && !keywords.includes(keyword)) ||
      !words.every((word) => text.includes(word));
  }
  const shown = items.filter(({ hidden }) => !hidden).length;
  const output = form.querySelector("output");
  if (output) output.value = shown === items.length ? "" : `${shown} of ${items.length}`;
}
