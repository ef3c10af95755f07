// Files that are dropped, picked or pasted, read into memory under the limits of the command.
import { isArchiveName } from '../../files/source/names.js';
import { tooLarge, type NestedFile } from '../../files/source/source.js';
import { MAX_ZIP_BYTES } from '../../files/source/zip.js';
import { MAX_FILE_BYTES } from '../../format/decode.js';
import { AerobaticsError } from '../../common/errors.js';
import { isTextName } from '../../files/pairing/names.js';
import { SEARCHED_OUTPUT_BYTES } from '../../format/salvage.js';
import { PASTED } from '../board.js';
import { byId } from './dom.js';
import { collect, folderOf, MAX_FILES, type Given } from './dropped-folder.js';

const MAX_TOTAL_BYTES = 128 * 2 ** 20;

/** The browser empties a DataTransfer when its event ends, so all items are read before the first `await`. */
async function filesOf(transfer: DataTransfer): Promise<Given[]> {
  const items = [...transfer.items]
    .filter(({ kind }) => kind === 'file')
    .map((item) => [folderOf(item), item.getAsFile()] as const);
  const text = transfer.getData('text/plain');
  if (items.length === 0) return text === '' ? [] : [{ steps: [PASTED], file: new File([text], PASTED) }];
  const given: Given[] = [];
  for (const [opening, file] of items) {
    const folder = await opening;
    if (folder) await collect(folder, given);
    else if (file) given.push({ steps: [file.name], file });
  }
  return given;
}

async function load(given: readonly Given[]): Promise<NestedFile[]> {
  const lengthToRead = ({ file: { name, size } }: Given) => {
    if (size <= (isArchiveName(name) ? MAX_ZIP_BYTES : MAX_FILE_BYTES)) return size;
    // A text that is too large to be graded may be the routes of a search.
    return isTextName(name) ? Math.min(size, SEARCHED_OUTPUT_BYTES) : 0;
  };
  const totalBytes = given.reduce((sum, one) => sum + lengthToRead(one), 0);
  if (given.length > MAX_FILES || totalBytes > MAX_TOTAL_BYTES) {
    throw new AerobaticsError(
      `that is too much at once; the limits are ${MAX_FILES} files and ${MAX_TOTAL_BYTES / 2 ** 20} MiB`,
    );
  }
  return Promise.all(
    given.map(async (one) => {
      const bytes = new Uint8Array(await one.file.slice(0, lengthToRead(one)).arrayBuffer());
      return {
        steps: one.steps,
        read: (limit = MAX_FILE_BYTES) => (one.file.size <= Math.min(limit, bytes.length) ? bytes : tooLarge(limit)),
        peek: (length: number) => bytes.subarray(0, length),
      };
    }),
  );
}

export function listenForFiles(onFiles: (files: Promise<NestedFile[]>) => void): void {
  const picker = byId<HTMLInputElement>('picker');
  const take = (event: Event, transfer: DataTransfer | null) => {
    event.preventDefault();
    document.body.classList.remove('is-dragged-over');
    if (transfer) onFiles(filesOf(transfer).then(load));
  };
  document.addEventListener('dragover', (event) => {
    event.preventDefault();
    document.body.classList.add('is-dragged-over');
  });
  document.addEventListener('dragleave', () => document.body.classList.remove('is-dragged-over'));
  document.addEventListener('drop', (event) => take(event, event.dataTransfer));
  document.addEventListener('paste', (event) => take(event, event.clipboardData));
  byId('choose').addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    onFiles(load([...(picker.files ?? [])].map((file) => ({ steps: [file.name], file }))));
    // Without this reset, picking the same file again would do nothing.
    picker.value = '';
  });
}
