import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './project.js';

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
  const texts = readdirSync(join(ROOT, folder))
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map((file) => readFileSync(join(ROOT, folder, file), 'utf8').trim());
  return [`${name} ${version}`, ...(texts.length > 0 ? texts : [`${license}, by ${author?.name ?? author}`])].join(
    '\n\n',
  );
}

/** A comment with the licences of the packages that a bundle took code from; empty if it took none. */
export function licenceComment(bundledFiles) {
  const folderOf = (path) => /^node_modules\/(.*node_modules\/)?(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [];
  const notices = [...new Set(bundledFiles.flatMap(folderOf))].sort().map(noticeOf);
  if (notices.length === 0) return '';
  // A browser turns CRLF into LF before it checks the page's script against its hash.
  const text = notices.join('\n\n----\n\n').replace(/\r\n?/g, '\n').replaceAll('*/', '* /');
  return `/*! This file holds code from these packages.\n\n${text}\n*/\n`;
}
