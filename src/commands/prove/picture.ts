// Draws the picture for a proof: close-ups of the points that it is about, and an overview map that locates them.
import { type Argument, obstacleOf } from '../../solve/proof/argument/argument.js';
import { degreesFromCosine } from '../../task/angle.js';
import type { Point } from '../../task/instance.js';
import { boundInDegrees } from '../../report/numbers.js';
import { fitCamera, toScreen, type Camera } from '../../picture/camera.js';
import { drawRoute } from '../../picture/draw-route.js';
import { circle, labellerAround, line } from '../../picture/shapes.js';
import { frameSvg, PICTURE_SIZE } from '../../picture/svg.js';
import type { CaseView } from '../../picture/view-model.js';
import { obstacleGroupsOf, type ObstacleGroup } from './obstacle-groups.js';
import { LIMIT_DECIMALS, sharpAngleText } from '../../report/proof/sentences.js';
import { shownStepsOf } from '../../report/proof/shown-steps.js';

const HALF = PICTURE_SIZE / 2;
/** The first close-up gets the whole width, and the others share rows with the map. */
const MAX_CLOSE_UPS = 4;
const ORIGIN = [0, 0] as const;
const DASH = [
  [-9, 0],
  [9, 0],
] as const;

const ringAround = (view: CaseView, camera: Camera, radius: number) => (v: number) =>
  circle('obstacle', toScreen(camera, view.points[v]), radius);

/** Draws a square panel with its top left corner at (x, y). Any content outside the square is clipped. */
function panel(x: number, y: number, { size }: Camera, content: string): string {
  const border = `<rect class="border" x="0.5" y="0.5" width="${size - 1}" height="${size - 1}"/>`;
  return `<svg x="${x}" y="${y}" width="${size}" height="${size}">${content}${border}</svg>`;
}

function drawCloseUp(
  view: CaseView,
  angleText: (angle: readonly number[]) => string,
  group: ObstacleGroup,
  camera: Camera,
): string {
  const placeOf = (v: number) => toScreen(camera, view.points[v]);
  const drawLabel = labellerAround(group.vertices.map(placeOf), camera);
  const labelOf = (v: number) => {
    const widest = group.widest.find((angle) => angle[1] === v);
    return widest ? `${v + 1}: ${angleText(widest)}` : String(v + 1);
  };
  const neighbours = group.vertices.filter((v) => !group.corners.includes(v));
  const labels = [
    ...group.corners.map((v) => ({ v, kind: 'label of-sharpest' })),
    ...neighbours.map((v) => ({ v, kind: 'label' })),
  ];
  return [
    drawRoute(view, camera, { isBackground: true }),
    ...group.edges.map((edge) => line('needed', edge.map(placeOf))),
    ...group.widest.map((angle) => line('corner', angle.map(placeOf))),
    ...group.vertices.map((v) => circle('named', placeOf(v), 4)),
    ...group.corners.map(ringAround(view, camera, 9)),
    ...labels.map(({ v, kind }) => drawLabel(kind, labelOf(v), placeOf(v), 20)),
  ].join('\n');
}

function drawMap(view: CaseView, corners: readonly number[], groups: readonly ObstacleGroup[], camera: Camera): string {
  const placeOf = (v: number) => toScreen(camera, view.points[v]);
  const drawLabel = labellerAround(corners.map(placeOf), camera);
  const firsts = groups.slice(0, MAX_CLOSE_UPS).map((group) => group.corners[0]);
  return [
    drawRoute(view, camera, { isBackground: true }),
    ...corners.map(ringAround(view, camera, 5)),
    ...firsts.map((v) => drawLabel('label of-sharpest', String(v + 1), placeOf(v), 20)),
    '<text class="note" x="8" y="20">All the points</text>',
  ].join('\n');
}

/** `style` is the text of drawing.css. */
export function renderObstacle(view: CaseView, points: readonly Point[], argument: Argument, style: string): string {
  const groups = obstacleGroupsOf(points, { ...argument, steps: shownStepsOf(argument) });
  const limit = degreesFromCosine(argument.limit);
  const angleText = (angle: readonly number[]) => sharpAngleText(points, angle, limit);
  const closeUps = groups.slice(0, MAX_CLOSE_UPS).map((group, index) => {
    const places = group.vertices.map((v) => view.points[v]);
    const camera = fitCamera(places.length > 1 ? places : view.points, index === 0 ? PICTURE_SIZE : HALF);
    return { camera, content: drawCloseUp(view, angleText, group, camera) };
  });
  const mapCamera = fitCamera(view.points, groups.length > 0 ? HALF : PICTURE_SIZE);
  const [first, ...others] = [
    ...closeUps,
    { camera: mapCamera, content: drawMap(view, obstacleOf(argument), groups, mapCamera) },
  ];
  const panels = others.map(({ camera, content }, index) =>
    panel((index % 2) * HALF, first.camera.size + Math.floor(index / 2) * HALF, camera, content),
  );
  const height = first.camera.size + Math.ceil(others.length / 2) * HALF;

  const bound = `no route is over ${boundInDegrees(limit, LIMIT_DECIMALS)}`;
  const hidden = groups.length - closeUps.length;
  const legend = [
    [
      { mark: circle('obstacle', ORIGIN, 9), text: 'a point of the obstacle' },
      { mark: line('needed', DASH), text: 'an edge that it may need' },
    ],
    [
      { mark: line('corner', DASH), text: 'the widest angle there, and still too sharp' },
      ...(view.flight ? [{ mark: line('route', DASH), text: 'the given route' }] : []),
      ...(hidden > 0 ? [{ mark: '', text: `parts that are only on the map: ${hidden}` }] : []),
    ],
  ];
  const drawing = [panel(0, 0, first.camera, first.content), ...panels].join('\n');
  return frameSvg({ ...view, facts: [...view.facts, bound] }, { drawing, height: height + 12, legend }, style);
}
