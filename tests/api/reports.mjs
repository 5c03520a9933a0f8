import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { emitTypes } from '../../tools/emit-types.mjs';
import { PACKAGES, specifierOf } from '../../tools/packages.mjs';

const root = join(import.meta.dirname, '../..');
const scratch = join(root, '.cache/api');
const quiet = { logLevel: 'none', addToApiReportFile: false };

const packages = join(scratch, 'packages');

/** Whether a package's report is what its declarations give. With `isUpdate`, it is made so. */
function isCurrent({ folder, subpath }, isUpdate) {
  const manifest = join(packages, folder, 'package.json');
  writeFileSync(manifest, JSON.stringify({ name: specifierOf(subpath).replace('/', '-'), types: 'index.d.ts' }));
  const entry = join(packages, folder, 'index.d.ts');
  const compilerOptions = { strict: true, target: 'es2022', module: 'preserve', skipLibCheck: true, types: [] };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: manifest,
    configObject: {
      projectFolder: scratch,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFileName: '<unscopedPackageName>',
        reportFolder: join(root, 'api'),
        reportTempFolder: join(scratch, 'temporary'),
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: { default: quiet }, tsdocMessageReporting: { default: quiet } },
    },
  });
  const messageCallback = (message) => (message.handled = message.category === 'console');
  return !Extractor.invoke(config, { localBuild: isUpdate, messageCallback }).apiReportChanged;
}

export function staleReports(isUpdate) {
  rmSync(scratch, { recursive: true, force: true });
  emitTypes(root, packages, {});
  // As installed packages too, so that each report names what it takes from the others and does not repeat it.
  cpSync(packages, join(scratch, 'node_modules/@craton'), { recursive: true });
  mkdirSync(join(scratch, 'temporary'));

  return PACKAGES.filter((entry) => !isCurrent(entry, isUpdate)).map(
    ({ subpath }) => `the report of ${specifierOf(subpath)}`,
  );
}
