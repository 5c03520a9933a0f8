/** A visitor's files, by paths with forward slashes. None is read until a map needs it. */
export type FilesByPath = ReadonlyMap<string, Blob>;

/** What version control, package managers and macOS leave among a project's files. */
export const isClutter = (path: string): boolean => /(^|\/)(\._|(\.git|node_modules|__MACOSX)(\/|$))/.test(path);

async function filesBelow(entry: FileSystemEntry): Promise<[string, File][]> {
  const path = entry.fullPath.slice(1);
  if (isClutter(path)) return [];
  if (entry.isFile) {
    // One that cannot be opened, such as a broken link, is reported as missing if a map needs it.
    return new Promise((resolve) =>
      (entry as FileSystemFileEntry).file(
        (file) => resolve([[path, file]]),
        () => resolve([]),
      ),
    );
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: [string, File][][] = [];
  // A reader gives some 100 entries a call, and then none.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, (cause) => reject(new Error(`Cannot list the folder "${path}": ${cause.message}`))),
    );
    if (batch.length === 0) return found.flat();
    found.push(...(await Promise.all(batch.map(filesBelow))));
  }
}

/** The items are gone once the event has been handled, so all are taken before the first wait. */
async function readDrop({ items }: DataTransfer): Promise<FilesByPath> {
  const reading = Array.from(items, (item): Promise<[string, File][]> | [string, File][] => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry) return filesBelow(entry);
    return file ? [[file.name, file]] : [];
  });
  return new Map((await Promise.all(reading)).flat());
}

export function pickedFiles({ files }: HTMLInputElement): FilesByPath {
  return new Map(Array.from(files ?? [], (file) => [file.webkitRelativePath || file.name, file]));
}

/** Takes files that are dropped anywhere on the page, whose body has the class `dropping` while some are over it. */
export function watchDrops(take: (files: Promise<FilesByPath>) => void): void {
  const mark = (isOver: boolean): boolean => document.body.classList.toggle('dropping', isOver);
  addEventListener('dragover', (event) => {
    if (mark(event.dataTransfer?.types.includes('Files') ?? false)) event.preventDefault();
  });
  addEventListener('dragleave', ({ relatedTarget }) => relatedTarget ?? mark(false));
  addEventListener('drop', (event) => {
    mark(false);
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    take(readDrop(event.dataTransfer));
  });
}
