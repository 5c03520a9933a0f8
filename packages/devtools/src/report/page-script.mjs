// The text of a report's script: page/ bundled with its chart library. The build replaces this module with its
// result, so the installed package needs no bundler to write a report, in Node or in a page.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** @param {string} name */
const readChartFile = (name) => readFileSync(createRequire(import.meta.url).resolve(`uplot/${name}`), 'utf8');

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL('page/main.ts', import.meta.url))],
  bundle: true,
  minify: true,
  write: false,
  target: 'es2022',
  define: { CHART_STYLE: JSON.stringify(readChartFile('dist/uPlot.min.css')) },
  banner: { js: `/* Charts by uPlot.\n${readChartFile('LICENSE')}*/` },
});

export default outputFiles[0].text;
