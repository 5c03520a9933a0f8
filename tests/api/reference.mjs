import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Application } from 'typedoc';
import { PACKAGES } from '../../tools/packages.mjs';

const root = join(import.meta.dirname, '../..');
const [fresh, kept] = [join(root, '.cache/reference'), join(root, 'docs/reference')];

const LOOK = {
  name: "Craton's API",
  router: 'module',
  readme: 'none',
  flattenOutputFiles: true,
  useCodeBlocks: true,
  expandParameters: true,
  disableSources: true,
  excludeInternal: true,
  excludeExternals: true,
  hidePageHeader: true,
  hideBreadcrumbs: true,
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideOverrides: true, hideModifiers: true },
  validation: { notExported: false },
  logLevel: 'Warn',
};

const pagesIn = (folder) =>
  JSON.stringify(
    existsSync(folder) && readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  );

export async function staleReference(isUpdate) {
  const typedoc = await Application.bootstrapWithPlugins({
    ...LOOK,
    entryPoints: PACKAGES.map(({ folder }) => `${root}/packages/${folder}/src/index.ts`.replaceAll('\\', '/')),
    tsconfig: join(root, 'tsconfig.json'),
    plugin: ['typedoc-plugin-markdown'],
    out: fresh,
    skipErrorChecking: true,
  });
  await typedoc.generateOutputs(await typedoc.convert());
  if (pagesIn(fresh) === pagesIn(kept)) return [];
  if (isUpdate) {
    rmSync(kept, { recursive: true, force: true });
    cpSync(fresh, kept, { recursive: true });
  }
  return ['the reference'];
}
