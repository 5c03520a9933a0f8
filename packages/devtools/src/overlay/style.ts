export const STYLE = `
:host { all: initial; }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
.overlay { position: fixed; top: 8px; right: 8px; z-index: 2147483647; display: grid; gap: 10px; padding: 12px;
  grid-template-columns: minmax(0, 1fr); width: min(440px, 100vw - 16px); max-height: calc(100vh - 16px);
  overflow-y: auto; border: 1px solid #343b47; border-radius: 10px; background: #14171df2; color: #e6e9ee;
  color-scheme: dark; font: 12px/1.4 system-ui, 'Liberation Sans', sans-serif; font-variant-numeric: tabular-nums; }
:host(.docked) .overlay { position: static; width: auto; max-height: none; }
.row { display: flex; align-items: center; gap: 6px; }
.grow { flex: 1; min-width: 0; }
.quiet, th, dt { color: #98a1af; font-weight: 400; }
button, input, select { min-width: 0; padding: 3px 8px; border: 1px solid #3a424f; border-radius: 5px;
  background: #232833; color: inherit; font: inherit; }
button { cursor: pointer; white-space: nowrap; }
button:hover { background: #303746; }
p { margin: 0; overflow-wrap: anywhere; }
p:empty { display: none; }
.error { padding: 6px 8px; border-radius: 5px; background: #4a1d26; color: #ffc2ca; }
.tabs { gap: 14px; border-bottom: 1px solid #343b47; }
.tabs button { padding: 4px 0; border: 0; border-radius: 0; background: none; color: #98a1af; }
.tabs [aria-selected='true'] { box-shadow: 0 2px #5b9cf5; color: inherit; }
.stack { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px; align-content: start; }
canvas { display: block; width: 100%; height: 44px; margin-top: 2px; border-radius: 4px; background: #0b0d11; }
dl { display: grid; grid-template-columns: repeat(3, 1fr); gap: 4px 8px; margin: 0; }
dd { margin: 0; font-weight: 600; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
th, td { padding: 3px 4px; overflow: hidden; text-align: right; text-overflow: ellipsis; white-space: nowrap; }
th:first-child { width: 28%; }
th:nth-child(5) { width: 18%; }
:is(th, td):nth-child(-n + 2) { text-align: left; }
td { border-top: 1px solid #262c36; }
td:last-child { background: linear-gradient(to left, #5b9cf566 var(--share), transparent 0); }
.inspector { display: grid; grid-template-columns: 140px minmax(0, 1fr); gap: 10px; align-items: start; }
.entities { display: grid; max-height: 300px; overflow-y: auto; }
.entities button { height: 22px; padding: 2px 6px; overflow: hidden; border: 0; background: none; text-align: left;
  text-overflow: ellipsis; }
.entities button:hover { background: #232833; }
.entities button[aria-current='true'] { background: #2a4a7a; }
fieldset { min-width: 0; margin: 0; padding: 2px 8px 6px; border: 1px solid #2c333e; border-radius: 6px; }
legend { padding: 0 4px; font-weight: 600; overflow-wrap: anywhere; }
label { display: grid; grid-template-columns: 45% 55%; align-items: center; margin-top: 3px; }
label > span { overflow: hidden; color: #98a1af; text-overflow: ellipsis; }
label :is(input, select) { padding: 1px 6px; }
label [type='checkbox'] { justify-self: start; margin: 3px 0; }
label.row { margin: 0; }
[type='range'] { margin: 0; padding: 0; accent-color: #5b9cf5; }
button:disabled { opacity: 0.4; pointer-events: none; }
`;
