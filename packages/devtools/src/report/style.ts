export const STYLE = `
:root { color-scheme: light dark; --page: #f5f6f8; --card: #fff; --ink: #1c2128; --quiet: #667080; --rule: #e4e7ec;
  --good: #14784e; --bad: #bf2f45; --note: #fff6df; }
@media (prefers-color-scheme: dark) {
  :root { --page: #101317; --card: #191d24; --ink: #e6e9ee; --quiet: #949dab; --rule: #2b313b;
    --good: #56d19b; --bad: #ff8494; --note: #352c14; }
}
* { box-sizing: border-box; }
body { margin: 0 auto; max-width: 1240px; padding: 36px 24px; background: var(--page); color: var(--ink);
  font: 14px/1.5 system-ui, -apple-system, 'Segoe UI', Roboto, 'Liberation Sans', sans-serif; }
h1 { margin: 0; font-size: 28px; letter-spacing: -0.02em; overflow-wrap: anywhere; }
h2 { margin: 0 0 8px; font-size: 17px; overflow-wrap: anywhere; }
dl { display: flex; flex-wrap: wrap; gap: 8px 32px; margin: 14px 0 24px; }
dt { color: var(--quiet); font-size: 12px; }
dd { margin: 0; font-weight: 600; }
section { margin-bottom: 20px; padding: 20px 24px; background: var(--card); border: 1px solid var(--rule);
  border-radius: 12px; break-inside: avoid; }
.note { margin: 8px 0; padding: 8px 14px; background: var(--note); border-radius: 8px; overflow-wrap: anywhere; }
.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 8px; border-bottom: 1px solid var(--rule); text-align: right; white-space: nowrap; }
th:first-child { padding-left: 0; text-align: left; }
tbody th[scope] { min-width: 160px; padding-left: 18px; font-weight: 600; white-space: normal; }
thead button { padding: 0; border: 0; background: none; color: var(--quiet); font: inherit; font-size: 12px;
  cursor: pointer; }
thead button:hover, [aria-sort] button { color: var(--ink); }
[aria-sort='ascending'] button::after { content: ' ↑'; }
[aria-sort='descending'] button::after { content: ' ↓'; }
.dot { float: left; width: 10px; height: 10px; margin: 6px 0 0 -18px; border-radius: 3px; }
.bar { display: inline-block; width: 56px; height: 8px; margin-left: 10px; background: var(--rule); border-radius: 4px; }
.bar i { display: block; min-width: 2px; height: 100%; border-radius: 4px; }
.better { color: var(--good); font-weight: 600; }
.worse { color: var(--bad); font-weight: 600; }
.quiet, footer, figcaption span { color: var(--quiet); font-weight: 400; }
footer { font-size: 12px; }
.charts { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(420px, 100%), 1fr)); gap: 28px;
  margin-top: 24px; }
figure { min-width: 0; margin: 0; }
figcaption { margin-bottom: 4px; font-weight: 600; }
figcaption span { margin-left: 6px; font-size: 12px; }
figure .uplot { font-family: inherit; }
figure .u-legend { font-size: 12px; }
figure .u-legend :is(th, td) { min-width: 0; padding: 2px; border: 0; font-weight: 400; }
figure .u-legend .u-marker { width: 10px; height: 10px; border-radius: 3px; }
figure:not(:hover) :is(.u-value, .u-series:first-child) { visibility: hidden; }
figure .u-inline.u-live th::after { content: none; }
figure .u-select { background: #8883; }
`;
