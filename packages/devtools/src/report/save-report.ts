import { check } from '@craton/ecs-core';
import { writeFileAtomically } from '@craton/ecs-core/internal';
import { datedFileName, download } from '../files.ts';
import { DEFAULT_TITLE, htmlReport, type Measured, REPORT_OPTIONS, type ReportOptions } from './html-report.ts';

export interface SaveReportOptions extends ReportOptions {
  /** By default `craton-TITLE-YYYYMMDD-HHMMSS.html`, with only the title's letters and digits. */
  readonly file?: string;
}

/** Writes `htmlReport` to a file in Node, and downloads it in a page. Returns the file's name. */
export async function saveReport(
  measured: Measured | readonly Measured[],
  options: SaveReportOptions = {},
): Promise<string> {
  check.options('saveReport', options, [...REPORT_OPTIONS, 'file']);
  const { file: given, ...reportOptions } = options;
  const html = htmlReport(measured, reportOptions);
  const file = given ?? datedFileName(options.title ?? DEFAULT_TITLE, 'html');
  check.text('saveReport', 'file', file);
  if (typeof document === 'undefined') await writeFileAtomically(file, new TextEncoder().encode(html));
  else download(file, 'text/html', html);
  return file;
}
