import type { PackedCase } from '../../workflows/pack/select.js';
import { NOT_APPLICABLE } from '../wording.js';
import { COLUMNS } from './set.js';
import type { Column } from './table.js';

export const PACKED_COLUMNS: readonly Column<PackedCase>[] = [
  COLUMNS.name,
  COLUMNS.z,
  COLUMNS.status,
  COLUMNS.score,
  { title: 'From', kind: 'name', cell: ({ file }) => file ?? NOT_APPLICABLE },
];
