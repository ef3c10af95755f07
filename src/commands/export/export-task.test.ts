import { join } from 'node:path';
import { Writer } from '../../files/writer.js';
import { expect, test } from 'vitest';
import { inputsIn, outputsIn, SAMPLE_INPUT } from '../../testing/cases.js';
import { folderWith } from '../../testing/files.js';
import { exportTask } from './export-task.js';
import { openInputs } from '../../files/open-files.js';
import { textsOf } from '../../report/notes.js';

/** Exports a package of one file, `path`, into the folder that holds in/ and ans/. */
function exportTo(path, changes) {
  const folder = folderWith({ ...inputsIn('in/'), ...outputsIn('ans/'), ...changes });
  const writer = new Writer({ writesInputs: true });
  const options = {
    makePackage: () => ({ [path]: '' }),
    answers: join(folder, 'ans'),
    writer,
    copiesIn: folder,
  };
  return exportTask(openInputs(join(folder, 'in'), writer), folder, options);
}

test.each(['in/input_01.txt', 'ans/output_01.txt'])('not even --force writes over %s', (path) =>
  expect(exportTo(path)).rejects.toThrow('one of the files to be read'),
);

test('full answers need no warning, and a file that was left out of them gets a note', async () => {
  expect(textsOf((await exportTo('task')).notes)).toEqual([]);
  const { notes } = await exportTo('task', { 'ans/x.out': '' });
  expect(textsOf(notes)).toEqual([expect.stringMatching(/^left out .*x.out/)]);
});

test('a set that lacks a subtask is refused, with the subtask of each input', () =>
  expect(exportTo('task', { 'in/input_02.txt': null, 'in/a.in': SAMPLE_INPUT })).rejects.toThrow(
    /has a.in \(no subtask\), input_01.txt \(subtask 1\), input_03.txt \(subtask 3\), /,
  ));
