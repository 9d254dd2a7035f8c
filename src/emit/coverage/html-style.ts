export const STYLE_SHEET = `
:root {
  color-scheme: light dark;
  --text: #1c2127; --page: #fff; --faint: #59636e; --link: #0a58ae; --edge: #c9d1d9;
  --complete: #c5ecd0; --most: #fbeaa5; --part: #f9c4be; --unknown: #d9e4f5; --absent: #f5f6f8;
}
@media (prefers-color-scheme: dark) {
  :root {
    --text: #e6eaee; --page: #14181d; --faint: #9aa5b1; --link: #86bcff; --edge: #46505b;
    --complete: #17472b; --most: #584709; --part: #6d2520; --unknown: #263a57; --absent: #1b2026;
  }
}
body { margin: 0; font: 15px/1.4 system-ui, sans-serif; color: var(--text); background: var(--page); }
main { width: fit-content; margin: 0 auto; padding: 1rem 1rem 22rem; }
h1 { margin: 0.5rem 0; font-size: 1.5rem; }
main > p, .legend { max-width: min(56rem, 100vw - 2rem); }
a { color: var(--link); text-decoration: none; }
a:hover { text-decoration: underline; }
ul { display: flex; flex-wrap: wrap; gap: 0.2rem 0.9rem; margin: 0; padding: 0; list-style: none; }
.legend { gap: 0.3rem; margin-bottom: 1rem; }
.legend li { padding: 0.15rem 0.6rem; border-radius: 3px; }
table { border-spacing: 2px; font-variant-numeric: tabular-nums; }
thead th { position: sticky; top: 0; z-index: 2; padding: 0.4rem 0.5rem; background: var(--page); box-shadow: 0 0 0 2px var(--page); }
tr > :first-child { min-width: 9rem; max-width: 24rem; padding: 0 0.75rem 0 0; text-align: left; }
tbody th { font-weight: normal; }
tbody tr:not(.tally) > th { padding-left: 2.5em; text-indent: -2.5em; }
tbody th b { display: inline-block; min-width: 2.5em; text-indent: 0; }
td { position: relative; min-width: 5.2rem; padding: 0; border-radius: 3px; text-align: center; }
.tally > * { color: var(--faint); }
.complete { background: var(--complete); }
.most { background: var(--most); }
.part { background: var(--part); }
.unknown { background: var(--unknown); }
.absent { color: var(--faint); background: var(--absent); }
.most summary, .part summary { font-weight: bold; }
summary { padding: 0.2rem 0.5rem; border-radius: 3px; list-style: none; cursor: pointer; }
summary::-webkit-details-marker { display: none; }
summary:hover, [open] > summary { outline: 2px solid var(--text); }
details > div {
  position: absolute; top: calc(100% + 4px); right: 0; z-index: 1; box-sizing: border-box;
  width: max-content; max-width: min(24rem, 60vw); max-height: 21rem; overflow: auto;
  padding: 0.2rem 0.8rem 0.7rem; border: 1px solid var(--edge); border-radius: 5px;
  background: var(--page); box-shadow: 0 4px 16px #0004; text-align: left; overflow-wrap: anywhere;
}
details p { margin: 0.5rem 0 0.2rem; }
code { font: 13px ui-monospace, monospace; }
`;
