const CONFIRMATION_MS = 1500;

export function setUpCopying(): void {
  for (const button of document.querySelectorAll("button.copy")) {
    button.addEventListener("click", async () => {
      button.textContent = await copy(button.previousElementSibling ?? button);
      setTimeout(() => (button.textContent = "Copy"), CONFIRMATION_MS);
    });
  }
}

async function copy(code: Element): Promise<string> {
  try {
    await navigator.clipboard.writeText(code.textContent);
    return "Copied";
  } catch {
    // A page served over plain HTTP has no clipboard.
    getSelection()?.selectAllChildren(code);
    return "Selected";
  }
}
