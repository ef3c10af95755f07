import { expect, test } from 'vitest';
import { SAMPLE_INPUT, SAMPLE_OUTPUT } from '../testing/cases.js';
import { viewFor } from '../testing/reports.js';
import { isOurPicture } from '../report/own-reports.js';
import { renderSvg } from './svg.js';

const svgFor = (data) => renderSvg(viewFor(SAMPLE_INPUT, data), '.route{}');
const numbersIn = (svg, pattern) => [...svg.matchAll(pattern)].map(([, number]) => Number(number));

test('a picture is a whole file, with its title and style, that we know again as ours', () => {
  const svg = svgFor(SAMPLE_OUTPUT);
  expect(svg).toMatch(/^<svg [^]*<title>a.in: N = 7[^]*<style>.route\{\}<\/style>[^]*<\/svg>\n$/);
  expect(isOurPicture(svg), 'a later picture replaces it without a copy').toBe(true);
});

test.each([SAMPLE_OUTPUT, '1\n1\n'])('heading, drawing and legend follow each other down the picture (%#)', (data) => {
  const svg = svgFor(data);
  const [height] = numbersIn(svg, /^<svg [^>]*height="(\d+)"/g);
  const heading = numbersIn(svg, /^<text class="(?:title|note|reason)" x="24" y="(.+?)"/gm);
  const [top] = numbersIn(svg, /translate\(0 (.+?)\)/g);
  const legendRows = numbersIn(svg, /translate\(34 (.+?)\)/g);
  const marks = [0, ...heading, top, top + 800, ...legendRows, height];
  expect(legendRows).not.toEqual([]);
  for (let at = 1; at < marks.length; at++) expect(marks[at] - marks[at - 1], `${marks}`).toBeGreaterThanOrEqual(8);
});

test("the legend's entries stand side by side, with room for their texts", () => {
  const entries = [...svgFor(SAMPLE_OUTPUT).matchAll(/translate\((\S+) \S+\)">.*y="5">(.+?)</g)].slice(0, 4);
  expect(entries).toHaveLength(4);
  for (let at = 1; at < entries.length; at++) {
    const [, x, text] = entries[at - 1];
    expect(entries[at][1] - x, text).toBeGreaterThan(26 + 7 * text.length);
  }
});
