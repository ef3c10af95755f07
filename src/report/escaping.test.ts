import { expect, test } from 'vitest';
import { renderJson } from './json.js';
import { escapeMarkup } from './markup.js';

test('text cannot open a tag or an entity, nor close an attribute', () => {
  expect(escapeMarkup('<a b="&">é')).toBe('&lt;a b=&quot;&amp;&quot;&gt;é');
});

test('JSON escapes what a terminal would act on, and still reads back', () => {
  const value = { name: 'a\x9b\u202eb' };
  expect(renderJson(value)).toBe('{\n  "name": "a\\u009b\\u202eb"\n}\n');
  expect(JSON.parse(renderJson(value))).toEqual(value);
});
