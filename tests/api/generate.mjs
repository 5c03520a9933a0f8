// Holds the public API against its reports in api/, and its reference. With --update, writes them anew.
import { staleReference } from './reference.mjs';
import { staleReports } from './reports.mjs';

const isUpdate = process.argv.includes('--update');
const stale = [...staleReports(isUpdate), ...(await staleReference(isUpdate))].join(', ');
if (stale && isUpdate) console.log(`Updated ${stale}.`);
else if (stale) {
  console.error(
    `The code differs from ${stale}. Run \`npm run api\`, and read the changes to api/ before you commit them: ` +
      'a program written for a release must keep working.',
  );
  process.exitCode = 1;
}
