/** It holds nothing from the map: the script adds that, as text. */
export const VIEW_HTML = /* html */ `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>craton view</title>
<link rel="icon" href="data:,">
<style>
  body { margin: 0; display: flex; height: 100vh; font: 14px/1.5 system-ui, sans-serif; color: #dde3ea; background: #14181d; }
  main { flex: 1; min-width: 0; position: relative; background: repeating-conic-gradient(#1b2026 0 25%, #21272e 0 50%) 0 0 / 24px 24px; }
  canvas { position: absolute; cursor: grab; touch-action: none; }
  aside { width: 280px; padding: 4px 16px; overflow: auto; overflow-wrap: anywhere; border-left: 1px solid #2e363f; }
  h1 { font-size: 16px; }
  h2 { font-size: 11px; letter-spacing: 0.08em; text-transform: uppercase; color: #8c99a8; margin: 20px 0 6px; }
  label { display: block; cursor: pointer; }
  pre { font: 12px/1.5 ui-monospace, monospace; white-space: pre-wrap; margin: 0; }
  button { font: inherit; }
  #problems { position: absolute; inset: auto 0 0; max-height: 40%; overflow: auto; padding: 12px 16px; background: #4a1d1dee; }
  #problems:empty { display: none; }
</style>
<main><canvas></canvas><pre id="problems" role="alert"></pre></main>
<aside>
  <h1 id="title"></h1>
  <p>Drag to pan, scroll to zoom, click to pick. <button id="fit">Fit</button></p>
  <label><input type="checkbox" id="grid"> Grid</label>
  <label><input type="checkbox" id="collision"> Collision shapes</label>
  <h2>Layers</h2>
  <div id="layers"></div>
  <h2>Picked</h2>
  <pre id="picked">Nothing yet</pre>
</aside>
<script type="module" src="/page.js"></script>
</html>`;
