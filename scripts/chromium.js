// Starts the Chromium that $CHROMIUM names, or else the one on the PATH.
import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";

export function startChromium() {
  const find = () => execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  return chromium.launch({
    executablePath: process.env.CHROMIUM || find(),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
  });
}
