import { listed } from '../../common/text.js';
import { always, noteMaker } from '../../format/note.js';
import { boundInDegrees } from '../../report/numbers.js';

type Hopeless = { z0: number; bound: number; areOthersInDoubt: boolean };

const FOR_Z0 = '--reachable draws until the solver reaches it';

function hopelessZ0({ files, z0, bound, areOthersInDoubt }: Hopeless & { files: readonly string[] }): string {
  const why = files.length > 1 ? '' : ` = ${z0}: no route does better than ${boundInDegrees(bound, 2)}`;
  return `${listed(files)} cannot reach Z0${why}${areOthersInDoubt ? ', and others may not' : ''}; ${FOR_Z0}`;
}

export const genNote = noteMaker({
  leftovers: always(
    ({ names }) => `left ${names} from before; remove what you do not want, since every command takes the whole folder`,
  ),
  'hopeless Z0': always<Hopeless>(hopelessZ0),
  'doubtful Z0': always(() => `Z0 may be out of reach; ${FOR_Z0}`),
});
