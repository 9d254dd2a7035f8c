// The search box: `/` opens it, the arrows choose, Enter goes there and Escape closes it.
import { type Finder, loadFinder } from "./finder.js";
import { resultRow } from "./result-row.js";

const HINT = "Try a part of a name, a number, or words such as “sort a vector”.";
const STEPS = new Map([
  ["ArrowDown", 1],
  ["ArrowUp", -1],
]);

export function setUpSearch(): void {
  const dialog = document.querySelector<HTMLDialogElement>("dialog.search");
  if (!dialog) return;
  const search = new SearchDialog(dialog);
  document.querySelector(".open-search")?.addEventListener("click", () => search.open());
  addEventListener("keydown", (event) => {
    if (dialog.open || !opensSearch(event)) return;
    event.preventDefault();
    search.open();
  });
  const query = new URLSearchParams(location.search).get("search");
  if (query !== null) search.open(query);
}

function opensSearch({ key, ctrlKey, metaKey, altKey, target }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey) return key === "k";
  const isTyping = target instanceof HTMLInputElement || target instanceof HTMLSelectElement;
  return (key === "/" || key === "s") && !altKey && !isTyping;
}

class SearchDialog {
  private readonly input: HTMLInputElement;
  private readonly list: HTMLElement;
  private readonly status: HTMLElement;
  private finder: Promise<Finder> | undefined;
  private rows: HTMLElement[] = [];
  private selected = 0;

  constructor(private readonly dialog: HTMLDialogElement) {
    this.input = dialog.querySelector("input") as HTMLInputElement;
    this.list = dialog.querySelector(".results") as HTMLElement;
    this.status = dialog.querySelector("[role=status]") as HTMLElement;
    this.input.addEventListener("input", () => void this.update());
    this.input.addEventListener("keydown", (event) => void this.press(event));
    dialog.addEventListener("click", ({ target }) => {
      if (target === dialog || (target instanceof Element && target.closest("a"))) dialog.close();
    });
  }

  open(query = this.input.value): void {
    this.dialog.showModal();
    this.input.value = query;
    this.input.select();
    void this.update();
  }

  private async update(): Promise<void> {
    if (!this.finder) this.status.textContent = "Loading…";
    let find: Finder;
    try {
      find = await (this.finder ??= loadFinder());
    } catch {
      this.finder = undefined;
      this.status.textContent = "The search data could not be loaded.";
      return;
    }
    const query = this.input.value.trim();
    this.rows = query === "" ? [] : find(query).map(resultRow);
    this.list.replaceChildren(...this.rows);
    this.list.hidden = this.rows.length === 0;
    this.input.ariaExpanded = String(this.rows.length > 0);
    this.status.textContent =
      query === "" ? HINT : this.list.hidden ? "Nothing matches." : "↑ ↓ choose, Enter opens";
    this.select(0);
  }

  private async press(event: KeyboardEvent): Promise<void> {
    const step = STEPS.get(event.key);
    if (event.isComposing || (step === undefined && event.key !== "Enter")) return;
    event.preventDefault();
    // A quick typist presses Enter before the data has come.
    await this.finder?.catch(() => undefined);
    if (step === undefined) this.rows[this.selected]?.click();
    else this.select((this.selected + step + this.rows.length) % (this.rows.length || 1));
  }

  private select(place: number): void {
    this.rows[this.selected]?.removeAttribute("aria-selected");
    this.selected = place;
    const row = this.rows[place];
    row?.setAttribute("aria-selected", "true");
    row?.scrollIntoView({ block: "nearest" });
    if (row) this.input.setAttribute("aria-activedescendant", row.id);
    else this.input.removeAttribute("aria-activedescendant");
  }
}
