import { always, noteMaker } from '../../format/note.js';

const splitPath = (folder: string) => `a shell would split the path of the temporary folder ${folder}`;

/** The notes that only `run` has. */
export const runNote = noteMaker({
  'graded file': always<{ isInDoubt: boolean }>(({ names, isInDoubt }) => {
    const why = isInDoubt
      ? 'but another parallel job may have written it; to be sure, write to "{OUTPUT}"'
      : 'and the program printed no better route';
    return `graded ${names}, because that was written while the program ran, ${why}`;
  }),
  'name taken': always<{ savedAs: string }, 'runs'>(
    ({ names, savedAs }) => `an earlier run has the name ${names}, so this run is saved as ${savedAs}`,
    { lists: 'runs' },
  ),
  'moved scratch': always<{ folder: string }>(
    ({ names, folder }) => `${splitPath(names)}, so the program's files are in ${folder}`,
  ),
  'split path': always(
    ({ names }) => `${splitPath(names)}; if your command uses a shell, put each placeholder in quotes`,
  ),
  'no seed': always(() => 'the program gets no seed; to give it one, add "{SEED}" to its arguments'),
  miscased: always(
    ({ names }) =>
      `${names} is passed to your program unchanged; to use the placeholder, write "${names.toUpperCase()}"`,
    { lists: 'words', standsAlone: true },
  ),
  'late options': always(({ names }) => `${names} went to your program; options for run must come before the program`, {
    lists: 'options',
  }),
  'unenforced limit': always(({ names }) => `${names} is ignored, because it works only on Linux`, {
    lists: 'options',
  }),
});
