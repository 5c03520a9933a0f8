/**
 * The profiler, its overlay and its reports.
 * @module craton/devtools
 */
export { attachOverlay, type Overlay, overlay, type OverlayOptions } from './overlay/overlay.ts';
export type { MemoryProfile, PassProfile, Profile, RenderProfile, SystemProfile } from './profiler/profile.ts';
export { createProfiler, type Profiler, type ProfilerOptions } from './profiler/profiler.ts';
export type { Trace, TraceEvent } from './profiler/trace.ts';
export { htmlReport, type Measured, type ReportOptions } from './report/html-report.ts';
export { saveReport, type SaveReportOptions } from './report/save-report.ts';
export type { ReportSeries } from './report/sections.ts';
